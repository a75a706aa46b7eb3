package dev.oledsmith.studio.glass;

import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Slider;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;

/** Finds the monitor's true scale, by having the user match an outline to a bank card. */
final class CalibrationDialog {
    // ISO/IEC 7810 ID-1, in millimetres.
    private static final double CARD_WIDTH = 85.6;
    private static final double CARD_HEIGHT = 53.98;
    private static final double CARD_RADIUS = 3.18;

    private static final double NARROWEST = 150;
    private static final double WIDEST = 720;

    private CalibrationDialog() {}

    /** Takes and returns layout units for each millimetre. */
    static Optional<Double> ask(Dialogs dialogs, double current) {
        Dialog<ButtonType> dialog = dialogs.prepared(new Dialog<>(), "Actual Size");
        Slider width = Widgets.named(new Slider(NARROWEST, WIDEST, current * CARD_WIDTH), "Width of the card");
        width.setId("card-width");
        width.setBlockIncrement(1);
        var card = new Rectangle();
        card.getStyleClass().add("bank-card");
        card.widthProperty().bind(width.valueProperty());
        card.heightProperty().bind(width.valueProperty().multiply(CARD_HEIGHT / CARD_WIDTH));
        card.arcWidthProperty().bind(width.valueProperty().multiply(2 * CARD_RADIUS / CARD_WIDTH));
        card.arcHeightProperty().bind(card.arcWidthProperty());
        var room = new Pane(card);
        room.setMinSize(WIDEST, WIDEST * CARD_HEIGHT / CARD_WIDTH);
        var body = new VBox(12, width, room);
        body.getStyleClass().add("dialog-body");
        dialog.setHeaderText("Hold a bank card to the screen, and make the shape as wide as it.");
        dialog.getDialogPane().setContent(body);
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        dialog.setOnShown(event -> Platform.runLater(width::requestFocus));
        return dialog.showAndWait().filter(ButtonType.OK::equals).map(answer -> width.getValue() / CARD_WIDTH);
    }
}
