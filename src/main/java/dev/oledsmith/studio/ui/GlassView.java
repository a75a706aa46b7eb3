package dev.oledsmith.studio.ui;

import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.render.GlassLook;
import dev.oledsmith.studio.model.Latest;
import javafx.application.Platform;
import javafx.scene.AccessibleRole;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Shows frames as the glass looks, as large as its room allows. They are drawn off the UI thread. */
public final class GlassView extends Region {
    private final ImageView view = new ImageView();
    private final Latest<Drawn> painter = new Latest<>(Platform::runLater, this::place);

    private @Nullable Shown shown;

    private record Shown(PanelSetup setup, Bitmap frame, int contrast) {}

    private record Drawn(Image image, double scale) {}

    public GlassView(String accessibleName) {
        getStyleClass().add("glass-view");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(accessibleName);
        view.setManaged(false);
        view.setPreserveRatio(true);
        getChildren().add(view);
        layoutBoundsProperty().addListener((property, before, after) -> redraw());
    }

    public void show(PanelSetup setup, Bitmap frame, int contrast) {
        var next = new Shown(setup, frame, contrast);
        if (!next.equals(shown)) {
            shown = next;
            redraw();
        }
    }

    private void redraw() {
        Shown wanted = shown;
        if (wanted == null || getWidth() < 1 || getHeight() < 1) {
            return;
        }
        double scale = getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
        double width = getWidth() * scale;
        double height = getHeight() * scale;
        painter.submit(() -> {
            var look = new GlassLook(wanted.setup(), width, height);
            return new Drawn(
                    PixelImages.image(look.draw(wanted.frame(), wanted.contrast()), look.width(), look.height()),
                    scale);
        });
    }

    private void place(Drawn drawn) {
        double width = drawn.image().getWidth() / drawn.scale();
        view.setImage(drawn.image());
        view.setFitWidth(width);
        view.setX(snapPositionX((getWidth() - width) / 2));
        view.setY(snapPositionY((getHeight() - drawn.image().getHeight() / drawn.scale()) / 2));
    }
}
