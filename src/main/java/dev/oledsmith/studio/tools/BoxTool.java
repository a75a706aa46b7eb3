package dev.oledsmith.studio.tools;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Property;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.studio.gestures.Brush;
import dev.oledsmith.studio.gestures.CanvasPointer;
import dev.oledsmith.studio.gestures.Draft;
import dev.oledsmith.studio.gestures.Gesture;
import dev.oledsmith.studio.gestures.GestureContext;
import dev.oledsmith.studio.gestures.Snapper;
import dev.oledsmith.value.ValueType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Draws anything that is given by a box. Both corners are pixels of it; a click gives a default size. */
final class BoxTool implements Tool {
    private static final int CLICK_SIZE = 16;

    private final ToolInfo info;
    private final BiFunction<GestureContext, Box, EditState> add;

    private BoxTool(ToolInfo info, BiFunction<GestureContext, Box, EditState> add) {
        this.info = info;
        this.add = add;
    }

    static BoxTool shape(String id, String name, String icon, List<String> keys, Function<Box, Drawable> drawable) {
        return new BoxTool(
                new ToolInfo(
                        id,
                        name,
                        icon,
                        keys,
                        "Drag. Shift makes the sides equal; Alt draws from the centre.",
                        Set.of(Brush.Option.FILLED, Brush.Option.PATTERN)),
                (context, box) -> context.state().adding(context.brush().styled(drawable.apply(box))));
    }

    /** Draws a drawable that depends on the design, and that the brush does not style. */
    static BoxTool plain(
            String id, String name, String icon, String key, String hint, BiFunction<Design, Box, Drawable> drawable) {
        return new BoxTool(
                new ToolInfo(id, name, icon, List.of(key), hint, Set.of()),
                (context, box) ->
                        context.state().adding(drawable.apply(context.state().design(), box)));
    }

    /** Draws a drawable that follows the last value of one of the types. */
    static BoxTool live(
            String id,
            String name,
            String icon,
            String key,
            List<ValueType> types,
            BiFunction<Box, String, Drawable> drawable) {
        String hint = "Drag out a " + Words.lower(name) + " that follows a value.";
        boolean patterned = drawable.apply(Box.EMPTY, "").kind().properties().contains(Property.PATTERN);
        return new BoxTool(
                new ToolInfo(id, name, icon, List.of(key), hint, patterned ? Set.of(Brush.Option.PATTERN) : Set.of()),
                (context, box) -> AssetEdits.addFollowing(
                        context.state(),
                        types,
                        value -> drawable.apply(box, value)
                                .with(Property.PATTERN, context.brush().pattern())));
    }

    @Override
    public ToolInfo info() {
        return info;
    }

    @Override
    public Gesture press(GestureContext context, CanvasPointer start) {
        var snapper = new Snapper(context.with(context.state().selecting(List.of())));
        return new Gesture() {
            @Override
            public String label() {
                return "Add " + Words.lower(info.name());
            }

            @Override
            public Draft moveTo(CanvasPointer pointer) {
                Box box = boxBetween(start.pixel(), pointer);
                return new Draft(add.apply(context, box), snapper.hintsWithSize(box));
            }

            @Override
            public Optional<EditState> release(CanvasPointer pointer) {
                Point at = start.pixel();
                return Optional.of(
                        pointer.pixel().equals(at)
                                ? add.apply(context, new Box(at.x(), at.y(), CLICK_SIZE, CLICK_SIZE))
                                : moveTo(pointer).state());
            }
        };
    }

    private static Box boxBetween(Point start, CanvasPointer pointer) {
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
