package dev.oledsmith.studio.widgets;

import dev.oledsmith.studio.document.Prompts;
import java.util.List;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextInputDialog;
import javafx.scene.layout.StackPane;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.controlsfx.control.SearchableComboBox;

/** Themed dialogs over one window. */
public final class Dialogs implements Prompts {
    private final Window owner;

    public Dialogs(Window owner) {
        this.owner = owner;
    }

    public <D extends Dialog<?>> D prepared(D dialog, String title) {
        if (owner.isShowing()) {
            dialog.initOwner(windowInUse());
        }
        dialog.setTitle(title);
        dialog.getDialogPane().getStylesheets().add(Theme.stylesheet());
        WindowPlacement.centred((Stage) dialog.getDialogPane().getScene().getWindow());
        return dialog;
    }

    /** A question that arises in a tool window or in another dialog belongs over that one. */
    private Window windowInUse() {
        return Window.getWindows().stream()
                .filter(window -> window.isFocused() && window instanceof Stage stage && owner.equals(stage.getOwner()))
                .filter(window -> NoticeBar.isIn(window) || ((Stage) window).getModality() != Modality.NONE)
                .findFirst()
                .orElse(owner);
    }

    @Override
    public Optional<String> choose(String question, String detail, String... answers) {
        Alert alert = prepared(new Alert(Alert.AlertType.NONE, detail), "Oledsmith");
        alert.setHeaderText(question);
        for (int i = 0; i < answers.length; i++) {
            alert.getButtonTypes()
                    .add(new ButtonType(answers[i], i == 0 ? ButtonBar.ButtonData.YES : ButtonBar.ButtonData.NO));
        }
        alert.getButtonTypes().add(ButtonType.CANCEL);
        return alert.showAndWait()
                .filter(answer -> !answer.equals(ButtonType.CANCEL))
                .map(ButtonType::getText);
    }

    @Override
    public Optional<String> pick(String question, List<String> choices) {
        Dialog<ButtonType> dialog = prepared(new Dialog<>(), "Oledsmith");
        var picker = new SearchableComboBox<>(FXCollections.observableArrayList(choices));
        picker.setId("pick");
        picker.setAccessibleText(question);
        picker.setPrefWidth(340);
        picker.getSelectionModel().selectFirst();
        var body = new StackPane(picker);
        body.getStyleClass().add("dialog-body");
        dialog.setHeaderText(question);
        dialog.getDialogPane().setContent(body);
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        return dialog.showAndWait().filter(ButtonType.OK::equals).map(answer -> picker.getValue());
    }

    @Override
    public Optional<String> text(String question, String initial) {
        TextInputDialog dialog = prepared(new TextInputDialog(initial), "Oledsmith");
        dialog.setHeaderText(question);
        dialog.setGraphic(null);
        dialog.getEditor().setAccessibleText(question);
        return dialog.showAndWait();
    }
}
