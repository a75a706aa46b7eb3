package dev.oledsmith.studio.fonts;

import dev.oledsmith.font.Font;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import java.util.stream.IntStream;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;

/** One glyph's pixels, with its baseline, its line and its advance. A drag paints the opposite of the pixel that it starts on. */
final class GlyphCanvas extends Region {
    private static final int MARGIN = 2;
    private static final Color LINE_GROUND = Color.web("#04060a");
    private static final Color OUTSIDE_GROUND = Color.web("#161b22");
    private static final Color LIT = Color.web("#e8efff");
    private static final Color BASELINE = Color.web("#e5397a");
    private static final Color ADVANCE = Color.web("#58a6ff");

    private final GlyphModel model;
    private final Canvas canvas = new Canvas();

    private Box area = new Box(0, 0, 1, 1);
    private int cell = 1;
    private Point cursor = new Point(0, -1);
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
        setOnMousePressed(event -> {
            requestFocus();
            stroking = true;
            cursor = pixelAt(event);
            lighting =
                    event.getButton() == MouseButton.PRIMARY && !model.glyph().isLit(cursor.x(), cursor.y());
            model.paint(cursor, cursor, lighting);
        });
        setOnMouseDragged(event -> {
            Point from = cursor;
            cursor = pixelAt(event);
            model.paint(from, cursor, lighting);
        });
        setOnMouseReleased(event -> {
            stroking = false;
            model.endStroke();
            redraw();
        });
        setOnKeyPressed(this::keyPressed);
    }

    /** The view holds still during a stroke, even if the glyph outgrows it. */
    void redraw() {
        Font font = model.font();
        Glyph glyph = model.glyph();
        Box line = new Box(0, -font.ascent(), Math.max(1, glyph.advance()), Math.max(1, font.lineHeight()));
        if (!stroking) {
            area = line.union(glyph.sprite().bounds())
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
        int size = cell < 4 ? cell : cell - 1;
        for (int y = area.y(); y < area.bottom(); y++) {
            for (int x = area.x(); x < area.right(); x++) {
                pen.setFill(glyph.isLit(x, y) ? LIT : line.contains(x, y) ? LINE_GROUND : OUTSIDE_GROUND);
                pen.fillRect((x - area.x()) * cell, (y - area.y()) * cell, size, size);
            }
        }
        pen.setFill(ADVANCE);
        IntStream.of(0, glyph.advance())
                .forEach(x -> pen.fillRect((x - area.x()) * cell - 1, 0, 2, canvas.getHeight()));
        pen.setFill(BASELINE);
        pen.fillRect(0, -area.y() * cell - 1, canvas.getWidth(), 2);
        if (isFocused()) {
            pen.setStroke(BASELINE);
            pen.strokeRect(
                    (cursor.x() - area.x()) * cell + 0.5, (cursor.y() - area.y()) * cell + 0.5, size - 1, size - 1);
        }
    }

    private void keyPressed(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> cursor = inside(cursor.moved(-1, 0));
            case RIGHT -> cursor = inside(cursor.moved(1, 0));
            case UP -> cursor = inside(cursor.moved(0, -1));
            case DOWN -> cursor = inside(cursor.moved(0, 1));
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
