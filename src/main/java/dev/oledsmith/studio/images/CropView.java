package dev.oledsmith.studio.images;

import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;

/** A source picture with a crop to drag: by its edges to resize it, from inside to move it, and from elsewhere anew. */
final class CropView extends Pane {
    private static final double REACH = 7;
    private static final double CORNER = 7;

    private final ImageView picture = new ImageView();
    private final Rectangle outline = styled(new Rectangle(), "crop-outline");
    private final List<Rectangle> shades = Stream.generate(() -> styled(new Rectangle(), "crop-shade"))
            .limit(4)
            .toList();
    private final List<Rectangle> corners = Stream.generate(() -> styled(new Rectangle(CORNER, CORNER), "crop-corner"))
            .limit(4)
            .toList();
    private Box whole = new Box(0, 0, 1, 1);
    private Box crop = whole;
    private double zoom = 1;
    private Function<Point, Box> dragged = at -> crop;

    CropView(Consumer<Box> cropped) {
        setId("crop");
        setAccessibleText("Source picture. Drag to crop, and double-click for all of it.");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        getChildren().add(picture);
        getChildren().addAll(shades);
        getChildren().add(outline);
        getChildren().addAll(corners);
        setOnMouseMoved(event -> setCursor(cursorAt(event)));
        setOnMousePressed(event -> dragged = dragFrom(event));
        setOnMouseDragged(event -> Optional.of(dragged.apply(edgeAt(event)))
                .filter(box -> !box.isEmpty() && !event.isStillSincePress())
                .ifPresent(cropped));
        setOnMouseClicked(event -> {
            if (event.getClickCount() == 2 && event.isStillSincePress()) {
                cropped.accept(whole);
            }
        });
    }

    /** The image shows all of {@code area}, which is in the source's pixels, at a zoom. */
    void showPicture(Image image, Box area, double areaZoom) {
        whole = area;
        zoom = areaZoom;
        picture.setImage(image);
        setPrefSize(image.getWidth(), image.getHeight());
    }

    void showCrop(Box area) {
        crop = area.intersection(whole);
        place(outline, crop);
        place(shades.get(0), Box.ofEdges(0, 0, whole.right(), crop.y()));
        place(shades.get(1), Box.ofEdges(0, crop.bottom(), whole.right(), whole.bottom()));
        place(shades.get(2), Box.ofEdges(0, crop.y(), crop.x(), crop.bottom()));
        place(shades.get(3), Box.ofEdges(crop.right(), crop.y(), whole.right(), crop.bottom()));
        for (int i = 0; i < corners.size(); i++) {
            corners.get(i).setX((i % 2 == 0 ? crop.x() : crop.right()) * zoom - CORNER / 2);
            corners.get(i).setY((i < 2 ? crop.y() : crop.bottom()) * zoom - CORNER / 2);
        }
    }

    private Function<Point, Box> dragFrom(MouseEvent press) {
        Box old = crop;
        Point from = edgeAt(press);
        int sideX = side(Axis.X, press);
        int sideY = side(Axis.Y, press);
        if (sideX != 0 || sideY != 0) {
            return to -> between(
                    new Point(sideX < 0 ? to.x() : old.x(), sideY < 0 ? to.y() : old.y()),
                    new Point(sideX > 0 ? to.x() : old.right(), sideY > 0 ? to.y() : old.bottom()));
        } else if (isInside(press)) {
            return to -> old.moved(
                    Math.max(-old.x(), Math.min(to.x() - from.x(), whole.right() - old.right())),
                    Math.max(-old.y(), Math.min(to.y() - from.y(), whole.bottom() - old.bottom())));
        }
        return to -> between(from, to);
    }

    private Cursor cursorAt(MouseEvent event) {
        int sideX = side(Axis.X, event);
        int sideY = side(Axis.Y, event);
        if (sideX != 0 && sideY != 0) {
            return sideX == sideY ? Cursor.SE_RESIZE : Cursor.SW_RESIZE;
        }
        return sideX != 0
                ? Cursor.H_RESIZE
                : sideY != 0 ? Cursor.V_RESIZE : isInside(event) ? Cursor.MOVE : Cursor.CROSSHAIR;
    }

    /** Returns -1 or 1 where the pointer is at the crop's first or last edge along an axis, and otherwise 0. */
    private int side(Axis axis, MouseEvent event) {
        double along = axis == Axis.X ? event.getX() : event.getY();
        double across = axis == Axis.X ? event.getY() : event.getX();
        if (across < axis.other().start(crop) * zoom - REACH
                || across > axis.other().end(crop) * zoom + REACH) {
            return 0;
        }
        return Math.abs(along - axis.end(crop) * zoom) <= REACH
                ? 1
                : Math.abs(along - axis.start(crop) * zoom) <= REACH ? -1 : 0;
    }

    private boolean isInside(MouseEvent event) {
        return !crop.equals(whole) && crop.contains((int) (event.getX() / zoom), (int) (event.getY() / zoom));
    }

    /** Returns the nearest corner between the source's pixels. */
    private Point edgeAt(MouseEvent event) {
        return new Point((int) Math.max(0, Math.min(Math.round(event.getX() / zoom), whole.right())), (int)
                Math.max(0, Math.min(Math.round(event.getY() / zoom), whole.bottom())));
    }

    private static Box between(Point one, Point other) {
        return Box.ofEdges(
                Math.min(one.x(), other.x()),
                Math.min(one.y(), other.y()),
                Math.max(one.x(), other.x()),
                Math.max(one.y(), other.y()));
    }

    private void place(Rectangle shape, Box area) {
        shape.setX(area.x() * zoom);
        shape.setY(area.y() * zoom);
        shape.setWidth(area.width() * zoom);
        shape.setHeight(area.height() * zoom);
    }

    private static Rectangle styled(Rectangle shape, String styleClass) {
        shape.getStyleClass().add(styleClass);
        shape.setManaged(false);
        return shape;
    }
}
