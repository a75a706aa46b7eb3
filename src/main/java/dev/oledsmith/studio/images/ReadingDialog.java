package dev.oledsmith.studio.images;

import dev.oledsmith.image.ByteArrays;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.Reading;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;

/** Shows the likely readings of a byte array side by side, to choose from. */
final class ReadingDialog {
    private static final int MOST_READINGS = 12;
    private static final int TILE_WIDTH = 160;
    private static final int TILE_HEIGHT = 116;

    private ReadingDialog() {}

    static Optional<Clip> ask(ByteArrays.Found array, Dialogs dialogs) {
        Dialog<Clip> dialog = dialogs.prepared(new Dialog<>(), array.name());
        var tiles = new TilePane(6, 6);
        tiles.setId("readings");
        tiles.setPrefColumns(4);
        Box stated = array.size();
        TextField size =
                Widgets.named(new TextField(stated == null ? "" : stated.width() + "x" + stated.height()), "Size");
        size.setPromptText("Its size, if you know it: 17x13");
        Runnable list = () -> {
            Matcher sides = Pattern.compile("\\s*([1-9]\\d{0,2})\\s*[xX×]\\s*([1-9]\\d{0,2})\\s*")
                    .matcher(size.getText());
            Box typed = sides.matches()
                    ? new Box(0, 0, Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)))
                    : null;
            tiles.getChildren().clear();
            for (Reading reading : Reading.likely(
                    new ByteArrays.Found(array.name(), array.data(), typed, array.layout()), MOST_READINGS)) {
                var tile = new Button(reading.toString(), PixelImages.view(reading.picture(), 128, 64, 4));
                tile.getStyleClass().add("template-card");
                tile.setPrefSize(TILE_WIDTH, TILE_HEIGHT);
                tile.setOnAction(event -> dialog.setResult(Conversion.DEFAULT.apply(
                        array.frames(reading.picture().bounds(), reading.layout()), note -> {})));
                tiles.getChildren().add(tile);
            }
        };
        size.textProperty().addListener((property, before, after) -> list.run());
        list.run();
        if (stated != null && array.layout() != null && !tiles.getChildren().isEmpty()) {
            return Optional.of(Conversion.DEFAULT.apply(array.frames(stated, array.layout()), note -> {}));
        }
        var scroller = new ScrollPane(tiles);
        scroller.setMinSize(4 * TILE_WIDTH + 30, 3 * TILE_HEIGHT + 24);
        var body = new VBox(8, size, scroller);
        body.getStyleClass().add("dialog-body");
        dialog.setHeaderText("Which of these is " + array.name() + "? It has "
                + Words.counted(array.data().capacity(), "byte") + ".");
        dialog.getDialogPane().setContent(body);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CANCEL);
        dialog.setResultConverter(button -> null);
        return dialog.showAndWait();
    }
}
