package dev.oledsmith.studio.fonts;

import dev.oledsmith.export.font.FontFormat;
import dev.oledsmith.export.font.FontFormats;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.Widgets;
import javafx.fxml.FXML;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextField;

/** Asks for a font's format and for which of its characters to take. */
final class FontExportDialog {
    private static final ButtonType EXPORT = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);

    private final Dialog<ButtonType> dialog;

    @FXML
    private ComboBox<FontFormat> fontFormat;

    @FXML
    private CheckBox fontInUse;

    @FXML
    private TextField fontRanges;

    @FXML
    private TextField fontText;

    FontExportDialog(Dialogs dialogs) {
        dialog = dialogs.prepared(new Dialog<>(), "Export Font");
        dialog.getDialogPane().setContent(Widgets.load("font-export", this));
        dialog.getDialogPane().getButtonTypes().addAll(EXPORT, ButtonType.CANCEL);
    }

    void ask(FontJobs fonts, String name) {
        fontFormat.getItems().setAll(FontFormats.ALL);
        fontFormat.setConverter(Widgets.converter(FontFormat::id));
        fontFormat.getSelectionModel().selectFirst();
        dialog.showAndWait()
                .filter(EXPORT::equals)
                .ifPresent(answer -> fonts.export(
                        name, fontFormat.getValue(), fontInUse.isSelected(), fontRanges.getText(), fontText.getText()));
    }
}
