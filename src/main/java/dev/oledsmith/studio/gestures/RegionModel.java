package dev.oledsmith.studio.gestures;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.paint.PixelRegion;
import dev.oledsmith.design.edit.paint.PixelSheet;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.studio.document.Editor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * The selected rectangle of pixels, on the canvas or in a glyph. It belongs to the states that it made, so undo takes it
 * back with its pixels, and any other edit ends it.
 */
public final class RegionModel {
    private static final Pattern ROWS = Pattern.compile("[#.\\r\\n]+");

    private final Editor editor;
    private final Function<Box, PixelSheet> sheetAt;
    private final List<RegionStep> steps = new ArrayList<>();
    private Runnable onChanged = () -> {};

    private record RegionStep(PixelSheet sheet, PixelRegion region, EditState state, long time) {}

    /** The function finds the pixels that are under a newly selected area. */
    public RegionModel(Editor editor, Function<Box, PixelSheet> sheetAt) {
        this.editor = editor;
        this.sheetAt = sheetAt;
    }

    /** Reads what {@link #copy} wrote; nothing for any other text. */
    public static Optional<Bitmap> pixelsOf(String text) {
        List<String> rows = text.strip().lines().toList();
        return ROWS.matcher(text.strip()).matches()
                        && rows.stream().map(String::length).distinct().count() == 1
                ? Optional.of(Bitmap.ofRows(rows))
                : Optional.empty();
    }

    /** Sets who is told when the box changes, which need not change the design. */
    public void setOnChanged(Runnable listener) {
        onChanged = listener;
    }

    public Optional<Box> box() {
        return current().map(step -> step.region().box());
    }

    public void deselect() {
        steps.clear();
        onChanged.run();
    }

    public void select(Box area) {
        editor.navigate(state -> start(area));
    }

    /** Returns the region as rows of {@code #} and {@code .}, for the clipboard. */
    public String copy() {
        return current()
                .map(step -> String.join("\n", step.region().lifted().bitmap().rows()))
                .orElse("");
    }

    /** Floats pixels at the region's corner or, with no region, at a point. */
    public void paste(Bitmap pixels, Point at) {
        if (current().isEmpty()) {
            select(pixels.bounds().moved(at.x(), at.y()));
        }
        change("Paste pixels", region -> region.pasting(pixels));
    }

    public void change(String label, UnaryOperator<PixelRegion> change) {
        current().ifPresent(step -> editor.apply(label, state -> remember(step.sheet(), change.apply(step.region()))));
    }

    /** Nudges under one held key are one undo step. */
    public void nudge(int dx, int dy) {
        current()
                .ifPresent(step -> editor.applyRepeating(
                        "Move pixels",
                        state -> remember(step.sheet(), step.region().moved(dx, dy))));
    }

    /** A drag from inside the region moves it, or a copy with Ctrl or Alt. From elsewhere it selects another. */
    public Gesture press(CanvasPointer start) {
        return current()
                .filter(step -> step.region()
                        .box()
                        .contains(start.pixel().x(), start.pixel().y()))
                .map(step -> moving(step, start))
                .orElseGet(() -> selecting(start));
    }

    private Gesture selecting(CanvasPointer start) {
        return new Gesture() {
            private boolean dragged;

            @Override
            public String label() {
                return "Select pixels";
            }

            @Override
            public Draft moveTo(CanvasPointer pointer) {
                dragged |= !pointer.pixel().equals(start.pixel());
                return new Draft(editor.state(), List.of(new GestureHint.SelectionBox(area(pointer))));
            }

            @Override
            public Optional<EditState> release(CanvasPointer pointer) {
                deselect();
                return Optional.of(dragged ? start(area(pointer)) : editor.state());
            }

            private Box area(CanvasPointer pointer) {
                return Box.around(List.of(start.pixel(), pointer.pixel()));
            }
        };
    }

    private Gesture moving(RegionStep from, CanvasPointer start) {
        return new Gesture() {
            @Override
            public String label() {
                return "Move pixels";
            }

            @Override
            public Draft moveTo(CanvasPointer pointer) {
                PixelRegion moved = moved(pointer);
                return new Draft(
                        from.sheet().write().apply(moved.merged()), List.of(new GestureHint.SelectionBox(moved.box())));
            }

            @Override
            public Optional<EditState> release(CanvasPointer pointer) {
                return Optional.of(remember(from.sheet(), moved(pointer)));
            }

            private PixelRegion moved(CanvasPointer pointer) {
                Point to = pointer.pixelFrom(start.pixel());
                return (pointer.alt() || pointer.free() ? from.region().stamped() : from.region())
                        .moved(
                                to.x() - start.pixel().x(),
                                to.y() - start.pixel().y());
            }
        };
    }

    private EditState start(Box area) {
        steps.clear();
        PixelSheet sheet = sheetAt.apply(area);
        return remember(sheet, PixelRegion.lift(sheet.pixels(), area));
    }

    private EditState remember(PixelSheet sheet, PixelRegion region) {
        EditState state = sheet.write().apply(region.merged());
        steps.add(new RegionStep(sheet, region, state, editor.time()));
        onChanged.run();
        return state;
    }

    private Optional<RegionStep> current() {
        for (int i = steps.size() - 1; i >= 0; i--) {
            if (steps.get(i).time() == editor.time() && steps.get(i).state().equals(editor.state())) {
                return Optional.of(steps.get(i));
            }
        }
        return Optional.empty();
    }
}
