package dev.oledsmith.studio.canvas;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/**
 * The enlarged picture, as tiles of device pixels that are shown one to one. Only the tiles whose panel pixels changed
 * are painted again, which is what keeps a drag quick without a graphics card.
 */
final class PixelTiles extends javafx.scene.Group {
    private static final int SIDE = 128;

    private final List<Tile> tiles = new ArrayList<>();

    private @Nullable CanvasAppearance painted;
    private @Nullable CellPainter painter;
    private CanvasPixels paintedPicture = CanvasPixels.NONE;

    private static final class Tile {
        final Box area;
        final int[] argb = new int[SIDE * SIDE];
        final PixelBuffer<IntBuffer> buffer =
                new PixelBuffer<>(SIDE, SIDE, IntBuffer.wrap(argb), PixelFormat.getIntArgbPreInstance());

        Tile(int column, int row) {
            area = new Box(column * SIDE, row * SIDE, SIDE, SIDE);
        }
    }

    PixelTiles() {
        setManaged(false);
        setAutoSizeChildren(false);
    }

    /** {@code render} draws any window of the pixel plane. */
    void paint(CanvasAppearance backdrop, Function<Box, CanvasPixels> render) {
        Viewport viewport = backdrop.viewport();
        boolean everything = !backdrop.equals(painted);
        if (everything || painter == null) {
            painter = new CellPainter(backdrop);
            layTiles(backdrop);
        }
        CanvasPixels picture = render.apply(viewport.pixelsIn(new Box(0, 0, backdrop.width(), backdrop.height())));
        for (Tile tile : tiles) {
            if (everything || differs(picture, viewport.pixelsIn(tile.area))) {
                painter.paint(picture, tile.area, tile.argb);
                tile.buffer.updateBuffer(buffer -> null);
            }
        }
        painted = backdrop;
        paintedPicture = picture;
    }

    private boolean differs(CanvasPixels picture, Box pixels) {
        for (int y = pixels.y(); y < pixels.bottom(); y++) {
            for (int x = pixels.x(); x < pixels.right(); x++) {
                if (picture.at(x, y) != paintedPicture.at(x, y)) {
                    return true;
                }
            }
        }
        return false;
    }

    private void layTiles(CanvasAppearance backdrop) {
        double scale = backdrop.viewport().scale();
        if (painted != null
                && painted.viewport().scale() == scale
                && grid(painted).equals(grid(backdrop))) {
            return;
        }
        tiles.clear();
        List<Node> views = new ArrayList<>();
        Point grid = grid(backdrop);
        for (int i = 0; i < grid.x() * grid.y(); i++) {
            var tile = new Tile(i % grid.x(), i / grid.x());
            var view = new ImageView(new WritableImage(tile.buffer));
            view.setSmooth(false);
            view.setFitWidth(SIDE / scale);
            view.setFitHeight(SIDE / scale);
            view.setX(tile.area.x() / scale);
            view.setY(tile.area.y() / scale);
            tiles.add(tile);
            views.add(view);
        }
        getChildren().setAll(views);
    }

    /** Returns the number of tiles across and down. */
    private static Point grid(CanvasAppearance backdrop) {
        return new Point((backdrop.width() + SIDE - 1) / SIDE, (backdrop.height() + SIDE - 1) / SIDE);
    }
}
