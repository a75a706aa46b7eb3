package dev.oledsmith.studio.canvas;

import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/** A ruler in panel pixels, with the selection's extent marked. Dragging out of it makes a guide. */
final class Ruler extends Pane {
    static final int THICKNESS = 22;

    private static final int LEAST_LABEL_SPACING = 36;
    private static final int LEAST_TICK_SPACING = 5;

    private final Axis axis;
    private final Canvas scale = new Canvas();
    private final OverlayLayer extent = new OverlayLayer();

    private @Nullable RulerScale drawn;

    private record RulerScale(Viewport view, double width, double height, Color colour) {}

    Ruler(Axis axis) {
        this.axis = axis;
        setId("ruler-" + Words.id(axis));
        getStyleClass().add("ruler");
        setAccessibleText(axis == Axis.X ? "Horizontal ruler" : "Vertical ruler");
        setCursor(axis == Axis.X ? Cursor.V_RESIZE : Cursor.H_RESIZE);
        scale.setManaged(false);
        getChildren().addAll(extent, scale);
    }

    void paint(Viewport view, CanvasColours palette, Box selection) {
        var wanted = new RulerScale(view, getWidth(), getHeight(), palette.ruler.getValue());
        if (!wanted.equals(drawn)) {
            drawn = wanted;
            drawScale(wanted);
        }
        double length = axis == Axis.X ? getWidth() : getHeight();
        double from = Math.max(0, position(view, axis.start(selection)));
        double to = Math.min(length, position(view, axis.end(selection)));
        Color tint = palette.accent.getValue().deriveColor(0, 1, 1, 0.3);
        extent.begin(view.scale());
        if (to > from && axis == Axis.X) {
            extent.block(from, 0, to - from, THICKNESS, tint);
        } else if (to > from) {
            extent.block(0, from, THICKNESS, to - from, tint);
        }
        extent.end();
    }

    private void drawScale(RulerScale wanted) {
        Viewport view = wanted.view();
        scale.setWidth(wanted.width());
        scale.setHeight(wanted.height());
        GraphicsContext pen = scale.getGraphicsContext2D();
        pen.clearRect(0, 0, wanted.width(), wanted.height());
        pen.setFill(wanted.colour());
        pen.setFont(javafx.scene.text.Font.font(9));
        pen.setTextAlign(axis == Axis.X ? TextAlignment.LEFT : TextAlignment.RIGHT);
        int labelStep = stepFor(LEAST_LABEL_SPACING, view);
        int tickStep = stepFor(LEAST_TICK_SPACING, view);
        Box visible = view.pixelsIn(
                new Box(0, 0, (int) (wanted.width() * view.scale()), (int) (wanted.height() * view.scale())));
        for (int at = Math.floorDiv(axis.start(visible), labelStep) * labelStep;
                at < axis.end(visible);
                at += tickStep) {
            double position = position(view, at);
            boolean labelled = at % labelStep == 0;
            double length = labelled ? THICKNESS / 2.0 : 3;
            if (axis == Axis.X) {
                pen.fillRect(position, THICKNESS - length, 1, length);
            } else {
                pen.fillRect(THICKNESS - length, position, length, 1);
            }
            if (labelled) {
                pen.fillText(
                        Integer.toString(at),
                        axis == Axis.X ? position + 3 : THICKNESS - 5,
                        axis == Axis.X ? 14 : position + 11);
            }
        }
    }

    private double position(Viewport view, int at) {
        return axis == Axis.X ? view.canvasX(at) : view.canvasY(at);
    }

    /** Powers of two keep the marks on the 8-row pages. */
    private static int stepFor(int leastSpacing, Viewport view) {
        int step = 1;
        while (step * view.zoom() < leastSpacing) {
            step *= 2;
        }
        return step;
    }
}
