package dev.oledsmith.studio.window;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.widgets.PixelImages;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.TilePane;

/** A card for each template. The cards come at once, and their pictures when they have been drawn. */
final class TemplateGallery extends TilePane {
    private static final int CARD_WIDTH = 192;
    private static final int CARD_HEIGHT = 80;
    private static final int GAP = 12;

    private final Map<String, Button> cards = new LinkedHashMap<>();

    TemplateGallery(Consumer<String> chosen) {
        super(GAP, GAP);
        setId("templates");
        for (String name : Templates.names()) {
            var picture = new StackPane();
            picture.setPrefSize(CARD_WIDTH + 8, CARD_HEIGHT + 8);
            var card = new Button(Words.capitalised(name.replace('-', ' ')), picture);
            card.setId("template-" + name);
            card.getStyleClass().add("template-card");
            card.setOnAction(event -> chosen.accept(name));
            cards.put(name, card);
        }
        getChildren().setAll(cards.values());
    }

    /** Starts to draw the pictures, in the background. */
    void drawPictures() {
        ForkJoinPool.commonPool()
                .execute(() -> cards.forEach((name, card) -> {
                    Design design = Templates.named(name);
                    Box canvas = design.panel().canvas();
                    Node thumbnail = PixelImages.thumbnail(
                            new Renderer(design, new AssetCache()),
                            design.screens().get(0),
                            CARD_WIDTH,
                            CARD_HEIGHT);
                    Platform.runLater(() -> {
                        ((StackPane) card.getGraphic()).getChildren().add(thumbnail);
                        card.setText(card.getText() + ", " + canvas.width() + "×" + canvas.height());
                    });
                }));
    }
}
