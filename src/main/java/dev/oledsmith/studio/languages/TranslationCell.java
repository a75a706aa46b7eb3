package dev.oledsmith.studio.languages;

import dev.oledsmith.render.language.ProjectText;
import dev.oledsmith.translation.LanguageCodes;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.NodeOrientation;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** One text in one language. Leaving it keeps what was typed; only Esc drops that. */
final class TranslationCell extends TableCell<ProjectText, String> {
    /** Stands for a line break, which a field of one line cannot hold. */
    private static final String BREAK = "↵";

    private static final PseudoClass UNTRANSLATED = PseudoClass.getPseudoClass("untranslated");

    private final TextField field = new TextField();
    private final LanguagesModel model;
    private final String language;

    /** The source of the text that is being typed; null once that is kept or dropped. */
    private @Nullable String typing;

    TranslationCell(LanguagesModel model, String language) {
        this.model = model;
        this.language = language;
        getStyleClass().add("translation-cell");
        field.setId("translation-field");
        field.setAccessibleText("Translation into " + LanguageCodes.title(language));
        if (LanguageCodes.isRightToLeft(language)) {
            setNodeOrientation(NodeOrientation.RIGHT_TO_LEFT);
        }
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused && typing != null) {
                cancelEdit();
            }
        });
    }

    @Override
    public void startEdit() {
        super.startEdit();
        if (isEditing()) {
            typing = getTableRow().getItem().source();
            field.setText(getItem().replace("\n", BREAK));
            field.setPromptText(typing.replace("\n", BREAK));
            setText(null);
            setGraphic(field);
            field.applyCss();
            field.requestFocus();
            field.selectAll();
        }
    }

    /** JavaFX cancels an edit when another cell is clicked. The table must not change under that click. */
    @Override
    public void cancelEdit() {
        String source = typing;
        String typed = typed();
        typing = null;
        super.cancelEdit();
        updateItem(getItem(), isEmpty());
        if (source != null) {
            Platform.runLater(() -> model.translate(language, source, typed));
        }
    }

    @Override
    protected void updateItem(@Nullable String text, boolean empty) {
        super.updateItem(text, empty);
        ProjectText row = getTableRow() == null ? null : getTableRow().getItem();
        if (!isEditing()) {
            boolean blank = text == null || text.isEmpty();
            pseudoClassStateChanged(UNTRANSLATED, blank && !empty && row != null && row.needsTranslation());
            setText(text == null ? null : text.replace("\n", BREAK));
            setGraphic(null);
        }
    }

    private void pressed(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER && event.isShiftDown()) {
            field.replaceSelection(BREAK);
        } else if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.TAB) {
            keep(event.getCode() == KeyCode.ENTER);
        } else if (event.getCode() == KeyCode.ESCAPE) {
            typing = null;
            cancelEdit();
        } else {
            return;
        }
        event.consume();
    }

    /** A translation that is refused stays in the field, to be corrected. */
    private void keep(boolean downwards) {
        String source = typing;
        typing = null;
        if (source != null && !model.translate(language, source, typed())) {
            typing = source;
            return;
        }
        TableView<ProjectText> table = getTableView();
        int row = getIndex();
        int column = table.getColumns().indexOf(getTableColumn());
        cancelEdit();
        table.requestFocus();
        row = Math.min(row + (downwards ? 1 : 0), table.getItems().size() - 1);
        column = Math.min(column + (downwards ? 0 : 1), table.getColumns().size() - 1);
        table.getSelectionModel().clearAndSelect(row, table.getColumns().get(column));
    }

    private String typed() {
        return field.getText().replace(BREAK, "\n");
    }
}
