package dev.oledsmith.studio.link;

import dev.oledsmith.link.diagnosis.Diagnosis;
import dev.oledsmith.link.diagnosis.DisplayFault;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.Widgets;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.layout.GridPane;

/** "My display looks wrong": the user picks the picture that the module shows, and its correction goes into the project. */
final class DisplayAssistant {
    private static final int COLUMNS = 4;
    private static final int PICTURE_WIDTH = 256;
    private static final int PICTURE_HEIGHT = 128;

    private final Editor editor;
    private final LiveModel live;
    private final IntegerProperty corrections = new SimpleIntegerProperty();

    @FXML
    private GridPane pictures;

    @FXML
    private Label outcome;

    @FXML
    private Button undo;

    DisplayAssistant(Editor editor, LiveModel live) {
        this.editor = editor;
        this.live = live;
    }

    void show(Dialogs dialogs) {
        Parent body = Widgets.load("assistant", this);
        undo.disableProperty().bind(corrections.isEqualTo(0));
        undo.setOnAction(event -> {
            editor.undo();
            corrections.set(corrections.get() - 1);
            refill("That correction is undone.");
        });
        refill(
                live.port().get().isEmpty()
                        ? "No module is linked, so go by how your own firmware's picture is off. With a link, the module shows this pattern."
                        : "The module now shows the pattern. A correction is stored in the project, so exports use it too.");

        Dialog<ButtonType> dialog = dialogs.prepared(new Dialog<>(), "My Display Looks Wrong");
        dialog.setHeaderText("Which of these is most like your display?");
        dialog.getDialogPane().getStylesheets().add(LiveWindow.STYLESHEET);
        dialog.getDialogPane().setContent(body);
        dialog.getDialogPane().getButtonTypes().add(new ButtonType("Done", ButtonBar.ButtonData.CANCEL_CLOSE));
        dialog.setResizable(true);
        live.diagnosing().set(true);
        dialog.showAndWait();
        live.diagnosing().set(false);
    }

    private void refill(String message) {
        PanelSetup setup = editor.design().panel();
        Label right = captioned(
                new Label("It should look like this"), Diagnosis.pattern(setup).frame());
        right.getStyleClass().add("as-it-should-be");
        pictures.getChildren().clear();
        place(right);
        for (DisplayFault fault : Diagnosis.faults(setup)) {
            Button button = captioned(new Button(fault.name()), fault.picture());
            button.setOnAction(event -> choose(fault));
            place(button);
        }
        outcome.setText(message);
    }

    private void place(Node tile) {
        int index = pictures.getChildren().size();
        pictures.add(tile, index % COLUMNS, index / COLUMNS);
    }

    private void choose(DisplayFault fault) {
        if (live.correct(fault)) {
            corrections.set(corrections.get() + 1);
            refill(fault.cure() + " If it is still wrong, choose again.");
            // Another panel has pictures of another size.
            pictures.getScene().getWindow().sizeToScene();
        } else {
            outcome.setText(fault.cure());
        }
    }

    private <L extends Labeled> L captioned(L tile, Bitmap picture) {
        PanelSetup setup = editor.design().panel();
        tile.setGraphic(
                setup.profile().controller().isLcd()
                        ? PixelImages.onPanel(picture, setup, PICTURE_WIDTH, PICTURE_HEIGHT, 3)
                        : PixelImages.view(picture, PICTURE_WIDTH, PICTURE_HEIGHT, 3));
        tile.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        return tile;
    }
}
