package dev.oledsmith.studio.widgets;

import dev.oledsmith.studio.document.Prompts;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextInputDialog;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.controlsfx.control.SearchableComboBox;

/** Themed dialogs over one window. */
public final class Dialogs implements Prompts {
    private final Window owner;

    public Dialogs(Window owner) {
        this.owner = owner;
    }

    public <D extends Dialog<?>> D prepared(D dialog, String title) {
        if (owner.isShowing()) {
            dialog.initOwner(owner);
        }
        dialog.setTitle(title);
        dialog.getDialogPane().getStylesheets().add(Theme.stylesheet());
        var stage = (Stage) dialog.getDialogPane().getScene().getWindow();
        Theme.sizeToContent(stage);
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> Platform.runLater(() -> centre(stage)));
        return dialog;
    }

    /** A dialog places itself before GTK has settled its size, and can end up in a corner. */
    private void centre(Stage stage) {
        if (owner.isShowing()) {
            stage.setX(owner.getX() + Math.max(0, owner.getWidth() - stage.getMinWidth()) / 2);
            stage.setY(owner.getY() + Math.max(0, owner.getHeight() - stage.getMinHeight()) / 3);
        }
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
