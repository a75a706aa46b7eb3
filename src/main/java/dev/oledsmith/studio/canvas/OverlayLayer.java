package dev.oledsmith.studio.canvas;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** Draws blocks and labels as if afresh each time, but reuses its nodes, so that only what moved is repainted. */
final class OverlayLayer extends Group {
    private static final Font LABEL_FONT = Font.font(11);
    /** JavaFX repaints a group's whole extent when more than a dozen of its children change. */
    private static final int BLOCKS_PER_GROUP = 6;
    /** A node that moves is repainted over the box around both places, so one that goes further than this is replaced. */
    private static final int LONGEST_MOVE = 40;

    private final Group blockGroups = new Group();
    private final Group labelGroup = new Group();
    private final List<FilledRectangle> blocks = new ArrayList<>();

    private int blocksUsed;
    private int labelsUsed;
    private double scale = 1;

    /** Two rectangles, of which at most one is filled. An unfilled one has no bounds to repaint. */
    private static final class FilledRectangle {
        Rectangle shown = new Rectangle(0, 0, null);
        Rectangle spare = new Rectangle(0, 0, null);

        void place(double x, double y, double width, double height, Color colour) {
            double dx = Math.max(Math.abs(x - shown.getX()), Math.abs(width - shown.getWidth()));
            double dy = Math.max(Math.abs(y - shown.getY()), Math.abs(height - shown.getHeight()));
            if (Math.max(dx, dy) > LONGEST_MOVE) {
                Rectangle old = shown;
                old.setFill(null);
                shown = spare;
                spare = old;
            }
            shown.setX(x);
            shown.setY(y);
            shown.setWidth(width);
            shown.setHeight(height);
            if (!colour.equals(shown.getFill())) {
                shown.setFill(colour);
            }
        }
    }

    OverlayLayer() {
        setManaged(false);
        setMouseTransparent(true);
        getChildren().addAll(blockGroups, labelGroup);
    }

    void begin(double deviceScale) {
        scale = deviceScale;
        blocksUsed = 0;
        labelsUsed = 0;
    }

    void end() {
        blocks.listIterator(blocksUsed).forEachRemaining(block -> block.shown.setFill(null));
        labelGroup.getChildren().listIterator(labelsUsed).forEachRemaining(label -> ((Text) label).setText(""));
    }

    /** Fills a rectangle, moved onto whole device pixels. */
    void block(double x, double y, double width, double height, Color colour) {
        if (blocksUsed == blocks.size()) {
            var added = new FilledRectangle();
            if (blocks.size() % BLOCKS_PER_GROUP == 0) {
                blockGroups.getChildren().add(new Group());
            }
            ((Group) blockGroups.getChildren().get(blocks.size() / BLOCKS_PER_GROUP))
                    .getChildren()
                    .addAll(added.shown, added.spare);
            blocks.add(added);
        }
        blocks.get(blocksUsed++).place(snapped(x), snapped(y), snapped(width), snapped(height), colour);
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
        if (labelsUsed == labelGroup.getChildren().size()) {
            labelGroup.getChildren().add(new Text());
        }
        var label = (Text) labelGroup.getChildren().get(labelsUsed++);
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
}
