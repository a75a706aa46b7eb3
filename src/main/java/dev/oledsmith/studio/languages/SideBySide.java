package dev.oledsmith.studio.languages;

import atlantafx.base.theme.Styles;
import dev.oledsmith.check.Checks;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.LatestTask;
import dev.oledsmith.studio.document.Services;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.Widgets;
import dev.oledsmith.translation.LanguageCodes;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** The present screen in every language, each over its own problems. A click shows that language on the canvas. */
final class SideBySide extends ScrollPane {
    private static final int CARD_WIDTH = 256;
    private static final int CARD_HEIGHT = 192;
    private static final int MOST_PROBLEMS_SHOWN = 3;

    private final Editor editor;
    private final LanguagesModel model;
    private final FlowPane cards = new FlowPane(8, 8);
    private final LatestTask<List<Preview>> previewer;
    private List<Object> previewed = List.of();

    private record Preview(String language, Bitmap frame, List<String> problems) {}

    SideBySide(Editor editor, Services services, LanguagesModel model) {
        this.editor = editor;
        this.model = model;
        previewer = new LatestTask<>(
                services.ui(),
                previews -> cards.getChildren()
                        .setAll(previews.stream().map(this::card).toList()));
        cards.setId("side-by-side");
        cards.setRowValignment(VPos.TOP);
        cards.getStyleClass().add("tab-body");
        setContent(cards);
        setFitToWidth(true);
    }

    void update() {
        Renderer renderer = editor.renderer().at(0);
        ScreenId screen = editor.state().screenId();
        if (!previewed.equals(List.of(renderer, screen))) {
            previewed = List.of(renderer, screen);
            previewer.submit(() -> renderer.languages().stream()
                    .map(language -> preview(renderer.inLanguage(language), screen))
                    .toList());
        }
    }

    private static Preview preview(Renderer renderer, ScreenId screen) {
        List<String> problems = Checks.ofLayout(renderer, screen).stream()
                .map(problem -> String.valueOf(problem.named(renderer.design()).getMessage()))
                .toList();
        return new Preview(
                renderer.language(), renderer.render(renderer.design().screen(screen)), problems);
    }

    private Node card(Preview preview) {
        var picture = new ToggleButton(
                LanguageCodes.title(preview.language()), PixelImages.view(preview.frame(), CARD_WIDTH, CARD_HEIGHT, 4));
        picture.setId("preview-" + preview.language());
        picture.setMnemonicParsing(false);
        picture.setContentDisplay(ContentDisplay.BOTTOM);
        picture.getStyleClass().add("language-card");
        picture.setSelected(preview.language().equals(model.shown()));
        picture.setOnAction(event -> {
            picture.setSelected(true);
            model.show(preview.language());
        });
        var card = new VBox(4, picture);
        int hidden = preview.problems().size() - MOST_PROBLEMS_SHOWN;
        Stream.concat(
                        preview.problems().stream().limit(MOST_PROBLEMS_SHOWN),
                        hidden > 0 ? Stream.of("And " + hidden + " more.") : Stream.empty())
                .forEach(problem -> {
                    Label label = Widgets.label(problem, Styles.WARNING, Styles.TEXT_SMALL);
                    label.setWrapText(true);
                    label.setPrefWidth(CARD_WIDTH);
                    card.getChildren().add(label);
                });
        return card;
    }
}
