package dev.oledsmith.studio.languages;

import dev.oledsmith.render.language.ProjectText;
import dev.oledsmith.render.language.ProjectTexts;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Services;
import dev.oledsmith.studio.widgets.NoticeBar;
import dev.oledsmith.studio.widgets.Theme;
import dev.oledsmith.studio.widgets.Widgets;
import dev.oledsmith.studio.widgets.WindowPlacement;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToolBar;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Subscription;

/** The table of translations, over the present screen in every language. It stays open beside the project. */
final class TranslationsWindow {
    private final Editor editor;
    private final LanguagesModel model;
    private final Stage stage = Theme.stage();
    private final TranslationTable table;
    private final SideBySide screens;

    @FXML
    private TextField textSearch;

    @FXML
    private CheckBox onlyUntranslated;

    @FXML
    private ToolBar translationTools;

    @FXML
    private SplitPane halves;

    @FXML
    private Label savedIn;

    TranslationsWindow(Editor editor, Services services, LanguagesModel model) {
        this.editor = editor;
        this.model = model;
        table = new TranslationTable(model, this::showScreenOf);
        screens = new SideBySide(editor, services, model);
        stage.setScene(Theme.scene(new NoticeBar(stage, Widgets.load("translations", this))));
        halves.getItems().addAll(table, screens);
        halves.setDividerPositions(0.56);
        translationTools
                .getItems()
                .addAll(
                        Widgets.spacer(),
                        Widgets.iconButton("undo", "Undo translation", model::undo),
                        Widgets.iconButton("redo", "Redo translation", model::redo),
                        button("Add Language…", model::addLanguage),
                        button("Add File…", model::addFile));
    }

    void show(Window owner) {
        stage.initOwner(owner);
        stage.setTitle("Translations");
        WindowPlacement.centred(stage);
        Map.<String, Runnable>of(
                        "Shortcut+Z", model::undo,
                        "Shortcut+Shift+Z", model::redo,
                        "Shortcut+Y", model::redo,
                        "Shortcut+W", stage::hide,
                        "Shortcut+F", textSearch::requestFocus)
                .forEach(
                        (keys, action) -> stage.getScene().getAccelerators().put(KeyCombination.valueOf(keys), action));
        Runnable filter = () -> table.filter(textSearch.getText(), onlyUntranslated.isSelected());
        textSearch.textProperty().subscribe(filter);
        onlyUntranslated.selectedProperty().subscribe(filter);
        Subscription following = Subscription.combine(
                editor.onDesignChanged(this::update),
                editor.onCommitted(screens::update),
                editor.onDesignOrReadingsChanged(screens::update));
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> following.unsubscribe());
        stage.show();
        table.requestFocus();
    }

    /** Brings it to the front, and returns whether it is still open. */
    boolean raise() {
        stage.toFront();
        return stage.isShowing();
    }

    private void update() {
        table.show(ProjectTexts.of(editor.savedRenderer()));
        String files = editor.design().languages().files().stream()
                .map(source -> String.valueOf(source.file().getFileName()))
                .collect(Collectors.joining(", "));
        savedIn.setText(
                files.isEmpty()
                        ? "Add a language, or a CSV or PO file that a translator made."
                        : "Type in a cell, and press Enter; Shift+Enter breaks the line. Each edit is saved at once, in "
                                + files + ".");
    }

    private void showScreenOf(ProjectText text) {
        if (!text.screens().contains(editor.state().screenId())
                && editor.design().screenIds().contains(text.screens().get(0))) {
            editor.navigate(state -> state.showing(text.screens().get(0)));
        }
    }

    private static Button button(String label, Runnable action) {
        var button = new Button(label);
        button.setOnAction(event -> action.run());
        return button;
    }
}
