package dev.oledsmith.studio.fonts;

import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.studio.gestures.CanvasPointer;
import dev.oledsmith.studio.gestures.Draft;
import dev.oledsmith.studio.gestures.Gesture;
import dev.oledsmith.studio.gestures.GestureHint;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** One glyph's pixels, with its baseline, its line and its advance. A drag paints the opposite of the pixel that it starts on, or selects and moves pixels. */
final class GlyphCanvas extends Region {
    private static final int MARGIN = 2;
    private static final Color LINE_GROUND = Color.web("#04060a");
    private static final Color OUTSIDE_GROUND = Color.web("#161b22");
    private static final Color LIT = Color.web("#e8efff");
    private static final Color BASELINE = Color.web("#e5397a");
    private static final Color ADVANCE = Color.web("#58a6ff");

    private static final Color BEHIND = Color.web("#25466f");
    private static final Color SELECTED = Color.web("#1fb8b0");

    private final GlyphModel model;
    private final Canvas canvas = new Canvas();

    private Box area = new Box(0, 0, 1, 1);
    private int cell = 1;
    private Point cursor = new Point(0, -1);
    private final BooleanProperty selecting = new SimpleBooleanProperty();
    private @Nullable Gesture gesture;
    private Optional<Box> draggedBox = Optional.empty();
    private boolean stroking;
    private boolean lighting;

    GlyphCanvas(GlyphModel model) {
        this.model = model;
        setId("glyph-canvas");
        setAccessibleText("Glyph pixels. Arrows move the cursor, and Space or Enter switches a pixel.");
        setFocusTraversable(true);
        canvas.setManaged(false);
        getChildren().add(canvas);
        layoutBoundsProperty().addListener((property, before, after) -> redraw());
        focusedProperty().addListener((property, before, after) -> redraw());
        selecting.addListener((property, before, after) -> model.regions().deselect());
        model.regions().setOnChanged(this::redraw);
        setOnMousePressed(this::press);
        setOnMouseDragged(this::drag);
        setOnMouseReleased(event -> {
            Gesture ended = gesture;
            endDrag();
            if (ended != null) {
                model.finish(ended, pointer(event));
            }
            model.endStroke();
            redraw();
        });
        setOnKeyPressed(this::keyPressed);
        setOnKeyReleased(event -> model.endStroke());
    }

    /** Whether a drag selects pixels, rather than paints them. */
    BooleanProperty selecting() {
        return selecting;
    }

    /** The view holds still during a stroke, even if the glyph outgrows it. */
    void redraw() {
        Font font = model.font();
        Glyph glyph = model.glyph();
        Box line = new Box(0, -font.ascent(), Math.max(1, glyph.advance()), Math.max(1, font.lineHeight()));
        if (!stroking) {
            area = line.union(glyph.sprite().bounds())
                    .union(model.onionSkin().sprite().bounds())
                    .union(model.regions().box().orElse(Box.EMPTY))
                    .union(new Box(0, line.y(), line.height() * 3 / 4, 1))
                    .grown(MARGIN);
            cell = (int) Math.max(1, Math.min(getWidth() / area.width(), getHeight() / area.height()));
            canvas.setWidth(area.width() * cell);
            canvas.setHeight(area.height() * cell);
            canvas.relocate(
                    Math.floor((getWidth() - canvas.getWidth()) / 2),
                    Math.floor((getHeight() - canvas.getHeight()) / 2));
        }
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.setFill(Color.web("#30363d"));
        pen.fillRect(0, 0, canvas.getWidth(), canvas.getHeight());
        Glyph behind = model.onionSkin();
        int size = cell < 4 ? cell : cell - 1;
        for (int y = area.y(); y < area.bottom(); y++) {
            for (int x = area.x(); x < area.right(); x++) {
                pen.setFill(
                        glyph.isLit(x, y)
                                ? LIT
                                : behind.isLit(x, y) ? BEHIND : line.contains(x, y) ? LINE_GROUND : OUTSIDE_GROUND);
                pen.fillRect((x - area.x()) * cell, (y - area.y()) * cell, size, size);
            }
        }
        pen.setFill(ADVANCE);
        IntStream.of(0, glyph.advance())
                .forEach(x -> pen.fillRect((x - area.x()) * cell - 1, 0, 2, canvas.getHeight()));
        pen.setFill(BASELINE);
        pen.fillRect(0, -area.y() * cell - 1, canvas.getWidth(), 2);
        drawMirror(pen);
        (gesture == null ? model.regions().box() : draggedBox).ifPresent(box -> drawRegion(pen, box));
        if (isFocused() && !selecting.get()) {
            pen.setStroke(BASELINE);
            pen.strokeRect(
                    (cursor.x() - area.x()) * cell + 0.5, (cursor.y() - area.y()) * cell + 0.5, size - 1, size - 1);
        }
    }

    private void drawMirror(GraphicsContext pen) {
        Box about = model.mirrorBox();
        pen.setFill(SELECTED);
        if (model.mirror().reflects(Axis.X) && !selecting.get()) {
            pen.fillRect((about.x() + about.width() / 2.0 - area.x()) * cell - 1, 0, 1, canvas.getHeight());
        }
        if (model.mirror().reflects(Axis.Y) && !selecting.get()) {
            pen.fillRect(0, (about.y() + about.height() / 2.0 - area.y()) * cell - 1, canvas.getWidth(), 1);
        }
    }

    private void drawRegion(GraphicsContext pen, Box box) {
        double left = (box.x() - area.x()) * cell;
        double top = (box.y() - area.y()) * cell;
        pen.setFill(SELECTED.deriveColor(0, 1, 1, 0.25));
        pen.fillRect(left, top, box.width() * cell, box.height() * cell);
        pen.setStroke(SELECTED);
        pen.strokeRect(left - 0.5, top - 0.5, box.width() * cell, box.height() * cell);
    }

    private void press(MouseEvent event) {
        requestFocus();
        cursor = pixelAt(event);
        if (!selecting.get()) {
            stroking = true;
            lighting =
                    event.getButton() == MouseButton.PRIMARY && !model.glyph().isLit(cursor.x(), cursor.y());
            model.paint(cursor, cursor, lighting);
        } else if (event.getButton() == MouseButton.PRIMARY) {
            stroking = true;
            gesture = model.regions().press(pointer(event));
            drag(event);
        }
    }

    private void drag(MouseEvent event) {
        Point from = cursor;
        cursor = pixelAt(event);
        if (gesture != null) {
            Draft draft = gesture.moveTo(pointer(event));
            draggedBox = draft.hints().stream()
                    .map(hint -> ((GestureHint.SelectionBox) hint).box())
                    .findFirst();
            model.preview(draft);
            redraw();
        } else if (stroking) {
            model.paint(from, cursor, lighting);
        }
    }

    private void endDrag() {
        stroking = false;
        gesture = null;
    }

    /** The arrows move the selected pixels if there are any, and otherwise the cursor. */
    private void arrow(int dx, int dy) {
        if (model.regions().box().isPresent()) {
            model.regions().nudge(dx, dy);
        } else {
            cursor = inside(cursor.moved(dx, dy));
        }
    }

    private CanvasPointer pointer(MouseEvent event) {
        Point at = pixelAt(event);
        return new CanvasPointer(
                at.x(), at.y(), event.isShiftDown(), event.isAltDown(), event.isShortcutDown(), false, 1);
    }

    private void keyPressed(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> arrow(-1, 0);
            case RIGHT -> arrow(1, 0);
            case UP -> arrow(0, -1);
            case DOWN -> arrow(0, 1);
            case ESCAPE -> {
                if (gesture == null) {
                    model.regions().deselect();
                }
                endDrag();
                model.cancel();
            }
            case SPACE, ENTER -> {
                model.paint(cursor, cursor, !model.glyph().isLit(cursor.x(), cursor.y()));
                model.endStroke();
            }
            default -> {
                return;
            }
        }
        event.consume();
        redraw();
    }

    private Point pixelAt(MouseEvent event) {
        return inside(new Point(
                area.x() + (int) Math.floor((event.getX() - canvas.getLayoutX()) / cell),
                area.y() + (int) Math.floor((event.getY() - canvas.getLayoutY()) / cell)));
    }

    private Point inside(Point point) {
        return new Point(
                Math.max(area.x(), Math.min(point.x(), area.right() - 1)),
                Math.max(area.y(), Math.min(point.y(), area.bottom() - 1)));
    }
}
