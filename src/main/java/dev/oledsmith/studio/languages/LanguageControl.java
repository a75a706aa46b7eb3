package dev.oledsmith.studio.languages;

import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ActionMenu;
import dev.oledsmith.studio.document.Document;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Services;
import dev.oledsmith.studio.widgets.Widgets;
import dev.oledsmith.translation.LanguageCodes;
import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The tool bar's language picker, which shows once a project has translations, and the actions on languages. */
public final class LanguageControl extends MenuButton {
    private final Editor editor;
    private final LanguagesModel model;
    private final Services services;
    private final Window owner;
    private List<String> listed = List.of();
    private @Nullable TranslationsWindow window;

    public LanguageControl(Editor editor, Services services, Document document, Window owner) {
        this.editor = editor;
        this.services = services;
        this.owner = owner;
        model = new LanguagesModel(editor, services, document::file);
        setId("language-picker");
        setMinWidth(USE_PREF_SIZE);
        setMnemonicParsing(false);
        Widgets.named(this, "Language shown");
        editor.onDesignOrReadingsChanged(this::update);
    }

    public ActionMenu menu() {
        return new ActionMenu(
                "Lan_guage",
                List.of(
                        List.of(
                                Action.of("translations", "Translations…", this::openWindow, "Shortcut+Shift+U"),
                                Action.of("next-language", "Show Next Language", this::showNext, "Shortcut+U")
                                        .when(() -> model.languages().size() > 1)),
                        List.of(
                                Action.of("add-language", "Add Language…", this::addLanguage),
                                Action.of("source-language", "Project's Language…", model::chooseSourceLanguage)),
                        List.of(
                                Action.of("add-translations", "Add Translation File…", model::addFile),
                                Action.of("remove-translations", "Remove Translation File…", model::removeFile)
                                        .when(() -> !editor.design()
                                                .languages()
                                                .files()
                                                .isEmpty()),
                                Action.of("write-texts", "Write Texts to File…", model::writeTexts))));
    }

    private void update() {
        Widgets.show(this, model.languages().size() > 1);
        setText(model.shown());
        if (!listed.equals(model.languages())) {
            listed = model.languages();
            getItems().setAll(listed.stream().map(this::item).toList());
            var table = new MenuItem("Translations…");
            table.setOnAction(event -> openWindow());
            getItems().addAll(new SeparatorMenuItem(), table);
        }
        for (int i = 0; i < listed.size(); i++) {
            ((RadioMenuItem) getItems().get(i)).setSelected(listed.get(i).equals(model.shown()));
        }
    }

    private MenuItem item(String language) {
        var item = new RadioMenuItem(LanguageCodes.title(language));
        item.setMnemonicParsing(false);
        item.setOnAction(event -> {
            model.show(language);
            update();
        });
        return item;
    }

    private void showNext() {
        List<String> all = model.languages();
        model.show(all.get((all.indexOf(model.shown()) + 1) % all.size()));
    }

    private void addLanguage() {
        int before = model.languages().size();
        model.addLanguage();
        if (model.languages().size() > before) {
            openWindow();
        }
    }

    private void openWindow() {
        if (window == null || !window.raise()) {
            window = new TranslationsWindow(editor, services, model);
            window.show(owner);
        }
    }
}
