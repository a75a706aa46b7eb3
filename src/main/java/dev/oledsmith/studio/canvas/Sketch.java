package dev.oledsmith.studio.canvas;

import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;

/** Draws blocks and labels as if afresh each time, but reuses its nodes, so that only what moved is repainted. */
final class Sketch extends javafx.scene.Group {
    private static final javafx.scene.text.Font LABEL_FONT = javafx.scene.text.Font.font(11);

    private final javafx.scene.Group blocks = new javafx.scene.Group();
    private final javafx.scene.Group labels = new javafx.scene.Group();

    private int blocksUsed;
    private int labelsUsed;
    private double scale = 1;

    Sketch() {
        setManaged(false);
        setMouseTransparent(true);
        getChildren().addAll(blocks, labels);
    }

    void begin(double deviceScale) {
        scale = deviceScale;
        blocksUsed = 0;
        labelsUsed = 0;
    }

    void end() {
        blocks.getChildren().listIterator(blocksUsed).forEachRemaining(node -> node.setVisible(false));
        labels.getChildren().listIterator(labelsUsed).forEachRemaining(node -> node.setVisible(false));
    }

    /** Fills a rectangle, moved onto whole device pixels. */
    void block(double x, double y, double width, double height, Color colour) {
        Rectangle block = (Rectangle) next(blocks, blocksUsed++, Rectangle::new);
        block.setX(snapped(x));
        block.setY(snapped(y));
        block.setWidth(snapped(width));
        block.setHeight(snapped(height));
        block.setFill(colour);
    }

    /** Draws a line around a rectangle, just outside it. */
    void outline(double left, double top, double right, double bottom, Color colour) {
        block(left - 1, top - 1, right - left + 2, 1, colour);
        block(left - 1, bottom, right - left + 2, 1, colour);
        block(left - 1, top, 1, bottom - top, colour);
        block(right, top, 1, bottom - top, colour);
    }

    /** Writes white text on a plate, centred on a point. */
    void label(String text, double x, double y, Color plate) {
        var label = (javafx.scene.text.Text) next(labels, labelsUsed++, javafx.scene.text.Text::new);
        label.setFont(LABEL_FONT);
        label.setFill(Color.WHITE);
        label.setText(text);
        double width = label.getLayoutBounds().getWidth();
        label.setX(snapped(x - width / 2));
        label.setY(snapped(y + 4));
        block(x - width / 2 - 3, y - 7, width + 6, 14, plate);
    }

    private double snapped(double length) {
        return Math.round(length * scale) / scale;
    }

    private static Node next(javafx.scene.Group pool, int index, Supplier<Node> create) {
        if (index == pool.getChildren().size()) {
            pool.getChildren().add(create.get());
        }
        Node node = pool.getChildren().get(index);
        node.setVisible(true);
        return node;
    }
}
