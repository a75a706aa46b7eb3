package dev.oledsmith.studio.tool;

import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Property;
import dev.oledsmith.export.font.Face;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.value.ValueType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Draws anything that is given by a box. Both corners are pixels of it; a click gives a default size. */
final class BoxTool implements Tool {
    private static final int CLICK_SIZE = 16;

    private final Face face;
    private final BiFunction<Workbench, Box, EditState> add;

    private BoxTool(Face face, BiFunction<Workbench, Box, EditState> add) {
        this.face = face;
        this.add = add;
    }

    static BoxTool shape(String name, String icon, List<String> keys, Function<Box, Drawable> drawable) {
        return new BoxTool(
                new Face(
                        name,
                        icon,
                        keys,
                        "Drag. Shift makes the sides equal; Alt draws from the centre.",
                        Set.of(Brush.Option.FILLED, Brush.Option.PATTERN)),
                (bench, box) -> bench.state().adding(bench.brush().styled(drawable.apply(box))));
    }

    /** Draws a drawable that follows the last value of one of the types. */
    static BoxTool live(
            String name, String icon, String key, List<ValueType> types, BiFunction<Box, String, Drawable> drawable) {
        String hint = "Drag out a " + Words.lower(name) + " that follows a value.";
        boolean patterned = drawable.apply(Box.EMPTY, "").kind().properties().contains(Property.PATTERN);
        return new BoxTool(
                new Face(name, icon, List.of(key), hint, patterned ? Set.of(Brush.Option.PATTERN) : Set.of()),
                (bench, box) -> AssetEdits.addFollowing(
                        bench.state(),
                        types,
                        value -> drawable.apply(box, value)
                                .with(Property.PATTERN, bench.brush().pattern())));
    }

    @Override
    public Face face() {
        return face;
    }

    @Override
    public Gesture press(Workbench bench, Pointer start) {
        var snapper = new Snapper(bench.with(bench.state().selecting(List.of())));
        return new Gesture() {
            @Override
            public String label() {
                return "Add " + Words.lower(face.name());
            }

            @Override
            public Draft moveTo(Pointer pointer) {
                Box box = boxBetween(start.pixel(), pointer);
                return new Draft(add.apply(bench, box), snapper.hintsWithSize(box));
            }

            @Override
            public Optional<EditState> release(Pointer pointer) {
                Point at = start.pixel();
                return Optional.of(
                        pointer.pixel().equals(at)
                                ? add.apply(bench, new Box(at.x(), at.y(), CLICK_SIZE, CLICK_SIZE))
                                : moveTo(pointer).state());
            }
        };
    }

    private static Box boxBetween(Point start, Pointer pointer) {
        int dx = pointer.pixel().x() - start.x();
        int dy = pointer.pixel().y() - start.y();
        if (pointer.shift()) {
            int side = Math.max(Math.abs(dx), Math.abs(dy));
            dx = dx < 0 ? -side : side;
            dy = dy < 0 ? -side : side;
        }
        return Box.around(List.of(pointer.alt() ? start.moved(-dx, -dy) : start, start.moved(dx, dy)));
    }
}
