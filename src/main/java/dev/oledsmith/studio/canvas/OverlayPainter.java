package dev.oledsmith.studio.canvas;

import dev.oledsmith.design.Guide;
import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Resources;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.studio.gestures.GestureHint;
import dev.oledsmith.studio.gestures.Handle;
import dev.oledsmith.studio.gestures.Mirror;
import java.util.List;
import javafx.scene.control.IndexRange;
import javafx.scene.paint.Color;

/** What is drawn over the pixels: guides, the selection and its handles, a gesture's hints, and cursors. */
final class OverlayPainter {
    private static final double HANDLE = 7;
    private static final int MOST_OUTLINES = 40;

    private final OverlayLayer sketch;
    private final CanvasColours palette;
    private final Viewport view;

    OverlayPainter(OverlayLayer sketch, CanvasColours palette, Viewport view) {
        this.sketch = sketch;
        this.palette = palette;
        this.view = view;
    }

    void selection(EditState state, Resources resources, List<Handle> handles) {
        Color accent = palette.accent.getValue();
        Color faint = accent.deriveColor(0, 1, 1, 0.55);
        List<Element> selected = state.selected();
        if (!state.groups().isEmpty()) {
            outline(Elements.bounds(state.elements(), resources).grown(1), palette.ruler.getValue());
        }
        if (selected.size() > 1) {
            selected.stream()
                    .limit(MOST_OUTLINES)
                    .forEach(element -> outline(element.drawable().bounds(resources), faint));
        }
        if (!selected.isEmpty()) {
            boolean byPoints = !handles.isEmpty() && handles.get(0) instanceof Handle.Vertex;
            outline(
                    Elements.bounds(selected, resources),
                    state.unlocked().isEmpty() ? palette.ruler.getValue() : byPoints ? faint : accent);
        }
        for (Handle handle : handles) {
            boolean inserts = handle instanceof Handle.Vertex vertex && vertex.isNew();
            double x = view.canvasX(handle.x()) - HANDLE / 2;
            double y = view.canvasY(handle.y()) - HANDLE / 2;
            sketch.block(x, y, HANDLE, HANDLE, accent);
            sketch.block(x + 1, y + 1, HANDLE - 2, HANDLE - 2, inserts ? Color.BLACK : Color.WHITE);
        }
    }

    void guides(List<Guide> guides, double width, double height) {
        for (Guide guide : guides) {
            if (guide.vertical()) {
                sketch.block(view.canvasX(guide.position()), 0, 1, height, palette.guide.getValue());
            } else {
                sketch.block(0, view.canvasY(guide.position()), width, 1, palette.guide.getValue());
            }
        }
    }

    void hints(List<GestureHint> hints) {
        Color measure = palette.measure.getValue();
        for (GestureHint hint : hints) {
            if (hint instanceof GestureHint.SelectionBox marquee) {
                outline(marquee.box(), palette.accent.getValue());
            } else if (hint instanceof GestureHint.SnapLine line) {
                line(line.axis().other(), line.from(), line.to(), line.position(), measure);
            } else if (hint instanceof GestureHint.Gap gap) {
                line(gap.axis(), Math.min(gap.from(), gap.to()), Math.max(gap.from(), gap.to()), gap.across(), measure);
            }
        }
        for (GestureHint hint : hints) {
            if (hint instanceof GestureHint.SizeLabel size) {
                Box box = size.box();
                sketch.label(
                        box.width() + " × " + box.height(),
                        view.canvasX(box.x() + box.width() / 2.0),
                        view.canvasY(box.y() + box.height() / 2.0),
                        palette.accent.getValue().darker());
            } else if (hint instanceof GestureHint.Gap gap) {
                double middle = (gap.from() + gap.to()) / 2.0;
                boolean level = gap.axis() == Axis.X;
                sketch.label(
                        Integer.toString(gap.to() - gap.from()),
                        view.canvasX(level ? middle : gap.across()),
                        view.canvasY(level ? gap.across() : middle),
                        measure);
            }
        }
    }

    void region(Box box) {
        fill(box, palette.guide.getValue().deriveColor(0, 1, 1, 0.2));
        outline(box, palette.guide.getValue());
    }

    void mirror(Mirror mirror, Box about) {
        for (Axis axis : Axis.values()) {
            if (mirror.reflects(axis)) {
                Axis along = axis.other();
                line(
                        along,
                        along.start(about),
                        along.end(about),
                        axis.start(about) + axis.length(about) / 2.0,
                        palette.measure.getValue());
            }
        }
    }

    /** Draws the caret, and a band over the selected characters. */
    void caret(TextLayout layout, IndexRange selected, int caret) {
        Color accent = palette.accent.getValue();
        for (int index = selected.getStart(); index < Math.min(selected.getEnd(), selected.getStart() + 500); index++) {
            Box from = layout.caret(index);
            Box to = layout.caret(index + 1);
            fill(
                    new Box(from.x(), from.y(), to.y() == from.y() ? to.x() - from.x() : 1, from.height()),
                    accent.deriveColor(0, 1, 1, 0.45));
        }
        Box at = layout.caret(caret);
        sketch.block(
                view.canvasX(at.x()) - 1,
                view.canvasY(at.y()),
                2,
                view.canvasY(at.bottom()) - view.canvasY(at.y()),
                palette.measure.getValue());
    }

    void outline(Box box, Color colour) {
        sketch.outline(
                view.canvasX(box.x()),
                view.canvasY(box.y()),
                view.canvasX(box.right()),
                view.canvasY(box.bottom()),
                colour);
    }

    private void fill(Box box, Color colour) {
        double size = view.cell() / view.scale();
        sketch.block(view.canvasX(box.x()), view.canvasY(box.y()), box.width() * size, box.height() * size, colour);
    }

    private void line(Axis along, double from, double to, double across, Color colour) {
        if (along == Axis.X) {
            sketch.block(view.canvasX(from), view.canvasY(across), view.canvasX(to) - view.canvasX(from), 1, colour);
        } else {
            sketch.block(view.canvasX(across), view.canvasY(from), 1, view.canvasY(to) - view.canvasY(from), colour);
        }
    }
}
