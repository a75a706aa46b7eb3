package dev.oledsmith.studio.widgets;

import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.render.GlassLook;
import dev.oledsmith.studio.document.LatestTask;
import java.awt.image.BufferedImage;
import javafx.application.Platform;
import javafx.scene.AccessibleRole;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** Shows frames as the glass looks, as large as its room allows. They are drawn off the UI thread. */
public final class GlassView extends Region {
    private final ImageView view = new ImageView();
    private final LatestTask<ScaledImage> painter = new LatestTask<>(Platform::runLater, this::place);

    private @Nullable GlassPainter shown;

    /** Draws for a room of so many device pixels, of which there are {@code scale} to a layout unit. */
    public interface GlassPainter {
        BufferedImage draw(double width, double height, double scale);
    }

    private record CloseUp(PanelSetup setup, Bitmap frame, int contrast) implements GlassPainter {
        @Override
        public BufferedImage draw(double width, double height, double scale) {
            return GlassLook.closeUp(setup, width, height).image(frame, contrast);
        }
    }

    private record ScaledImage(Image image, double scale) {}

    public GlassView(String accessibleName) {
        getStyleClass().add("glass-view");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(accessibleName);
        view.setManaged(false);
        view.setPreserveRatio(true);
        getChildren().add(view);
        var clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        layoutBoundsProperty().addListener((property, before, after) -> redraw());
    }

    public void show(PanelSetup setup, Bitmap frame, int contrast) {
        show(new CloseUp(setup, frame, contrast));
    }

    /** A subject that equals the last one is not drawn again. */
    public void show(GlassPainter next) {
        if (!next.equals(shown)) {
            shown = next;
            redraw();
        }
    }

    private void redraw() {
        GlassPainter wanted = shown;
        if (wanted == null || getWidth() < 1 || getHeight() < 1) {
            return;
        }
        double scale = getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
        double width = getWidth() * scale;
        double height = getHeight() * scale;
        painter.submit(() -> new ScaledImage(PixelImages.image(wanted.draw(width, height, scale)), scale));
    }

    private void place(ScaledImage drawn) {
        double width = drawn.image().getWidth() / drawn.scale();
        view.setImage(drawn.image());
        view.setFitWidth(width);
        view.setX(snapPositionX((getWidth() - width) / 2));
        view.setY(snapPositionY((getHeight() - drawn.image().getHeight() / drawn.scale()) / 2));
    }
}
