package dev.oledsmith.studio.glass;

import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.Optional;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Slider;
import javafx.scene.shape.Rectangle;

/** Finds the monitor's true scale, by having the user match an outline to a bank card. */
final class CalibrationDialog {
    // ISO/IEC 7810 ID-1, in millimetres.
    private static final double CARD_WIDTH = 85.6;
    private static final double CARD_HEIGHT = 53.98;
    private static final double CARD_RADIUS = 3.18;

    @FXML
    private Slider width;

    @FXML
    private Rectangle card;

    /** Takes and returns layout units for each millimetre. */
    Optional<Double> ask(Dialogs dialogs, double current) {
        Dialog<ButtonType> dialog = dialogs.prepared(new Dialog<>(), "Actual Size");
        Parent body = Widgets.load("calibration", this);
        width.setValue(current * CARD_WIDTH);
        card.widthProperty().bind(width.valueProperty());
        card.heightProperty().bind(width.valueProperty().multiply(CARD_HEIGHT / CARD_WIDTH));
        card.arcWidthProperty().bind(width.valueProperty().multiply(2 * CARD_RADIUS / CARD_WIDTH));
        card.arcHeightProperty().bind(card.arcWidthProperty());

        dialog.setHeaderText("Hold a bank card to the screen, and make the shape as wide as it.");
        dialog.getDialogPane().setContent(body);
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        dialog.setOnShown(event -> Platform.runLater(width::requestFocus));
        return dialog.showAndWait().filter(ButtonType.OK::equals).map(answer -> width.getValue() / CARD_WIDTH);
    }
}
