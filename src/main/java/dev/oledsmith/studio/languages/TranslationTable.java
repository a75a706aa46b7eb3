package dev.oledsmith.studio.languages;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.language.ProjectText;
import dev.oledsmith.translation.LanguageCodes;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A row for each text and a column for each language, typed into as a spreadsheet is. */
final class TranslationTable extends TableView<ProjectText> {
    private static final double LEAST_COLUMN_WIDTH = 150;

    private final LanguagesModel model;
    private List<ProjectText> texts = List.of();
    private List<String> languages = List.of();
    private String query = "";
    private boolean onlyUntranslated;

    TranslationTable(LanguagesModel model, Consumer<ProjectText> chosen) {
        this.model = model;
        setId("translations");
        setAccessibleText("Translations");
        setEditable(true);
        setPlaceholder(new Label("No texts"));
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        getStyleClass().addAll(Styles.DENSE, Styles.BORDERED, Tweaks.EDGE_TO_EDGE);
        getSelectionModel().setCellSelectionEnabled(true);
        getSelectionModel().selectedItemProperty().addListener((property, before, text) -> {
            if (text != null) {
                chosen.accept(text);
            }
        });
        addEventHandler(KeyEvent.KEY_TYPED, this::startTyping);
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            int column = focusedColumn();
            if (event.getCode() == KeyCode.DELETE && getEditingCell() == null && column > 0) {
                model.translate(
                        languages.get(column), getFocusModel().getFocusedItem().source(), "");
            }
        });
    }

    /** Rows stay where they are while only translations change, even those that the filter would now hide. */
    void show(List<ProjectText> all) {
        if (!languages.equals(model.languages())) {
            languages = model.languages();
            getColumns().setAll(languages.stream().map(this::column).toList());
            setColumnResizePolicy(
                    languages.size() <= 6 ? CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS : UNCONSTRAINED_RESIZE_POLICY);
        }
        if (!texts.equals(all)) {
            texts = all;
            filter(query, onlyUntranslated);
        }
        for (int i = 1; i < languages.size(); i++) {
            String language = languages.get(i);
            long open = texts.stream().filter(text -> isOpen(text, language)).count();
            getColumns().get(i).setText(LanguageCodes.title(language) + (open == 0 ? "" : ", " + open + " to do"));
        }
        refresh();
    }

    void filter(String words, boolean untranslated) {
        query = Words.lower(words);
        onlyUntranslated = untranslated;
        getItems()
                .setAll(texts.stream()
                        .filter(text -> !untranslated
                                || languages.stream().skip(1).anyMatch(language -> isOpen(text, language)))
                        .filter(text -> languages.stream()
                                .anyMatch(language ->
                                        Words.lower(cellText(text, language)).contains(query)))
                        .toList());
    }

    private boolean isOpen(ProjectText text, String language) {
        return text.needsTranslation() && cellText(text, language).isEmpty();
    }

    private String cellText(ProjectText text, String language) {
        return language.equals(languages.get(0)) ? text.source() : model.translation(language, text.source());
    }

    private TableColumn<ProjectText, String> column(String language) {
        var column = new TableColumn<ProjectText, String>(LanguageCodes.title(language));
        column.setMinWidth(LEAST_COLUMN_WIDTH);
        column.setSortable(false);
        column.setReorderable(false);
        column.setEditable(!language.equals(languages.get(0)));
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(cellText(cell.getValue(), language)));
        column.setCellFactory(unused -> new TranslationCell(model, language));
        return column;
    }

    private int focusedColumn() {
        return getFocusModel().getFocusedItem() == null
                ? -1
                : getFocusModel().getFocusedCell().getColumn();
    }

    /** What is typed on a cell replaces its text. */
    private void startTyping(KeyEvent event) {
        boolean prints = event.getCharacter().chars().anyMatch(c -> !Character.isISOControl(c));
        if (prints
                && (!event.isShortcutDown() || event.isAltDown())
                && getEditingCell() == null
                && focusedColumn() > 0) {
            edit(getFocusModel().getFocusedIndex(), getColumns().get(focusedColumn()));
            if (getScene().getFocusOwner() instanceof TextField field) {
                field.replaceSelection(event.getCharacter());
            }
        }
    }
}
