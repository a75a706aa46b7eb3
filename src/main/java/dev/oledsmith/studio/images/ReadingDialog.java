package dev.oledsmith.studio.images;

import dev.oledsmith.image.array.Guess;
import dev.oledsmith.image.array.Reading;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.studio.images.ImagePrompts.ReadingAnswer;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Shows the likely readings of an array as thumbnails, the likeliest first, to choose from. */
final class ReadingDialog {
    private static final int COLUMNS = 4;
    private static final int TILE_WIDTH = 168;
    private static final int TILE_HEIGHT = 116;
    private static final int THUMBNAIL_WIDTH = 144;
    private static final int THUMBNAIL_HEIGHT = 64;
    private static final int GAP = 6;
    private static final Pattern SIZE = Pattern.compile("\\s*([1-9]\\d{0,3})\\s*[xX×]\\s*([1-9]\\d{0,3})\\s*");
    private static final ButtonType SKIP = new ButtonType("Skip", ButtonBar.ButtonData.OTHER);
    private static final ButtonType FOR_ALL = new ButtonType("Likeliest for All", ButtonBar.ButtonData.OTHER);

    private final Dialog<ReadingAnswer> dialog;
    private final Guess guess;
    private final TilePane tiles = new TilePane(GAP, GAP);
    private final Label reason = Widgets.label("", "text-muted");

    /** @param more how many more arrays there are to ask about */
    ReadingDialog(String name, Guess guess, int more, Dialogs dialogs) {
        this.guess = guess;
        dialog = dialogs.prepared(new Dialog<>(), name);
        dialog.setHeaderText("Which of these is \"" + name + "\"?" + (more > 0 ? " " + more + " more to go." : ""));
        tiles.setId("readings");
        tiles.setPrefColumns(COLUMNS);
        TextField size = Widgets.named(new TextField(), "Size");
        size.setId("reading-size");
        size.setPromptText("Another size, if you know it: 17x13");
        size.textProperty().addListener((property, before, typed) -> list(typed));
        list("");
        int rows = Math.max(2, (guess.likeliest().size() + COLUMNS - 1) / COLUMNS);
        var scroller = new ScrollPane(tiles);
        scroller.setMinSize(COLUMNS * (TILE_WIDTH + GAP) + GAP, rows * (TILE_HEIGHT + GAP) + GAP);
        reason.setWrapText(true);
        reason.setPrefWidth(scroller.getMinWidth());
        reason.setMinHeight(Region.USE_PREF_SIZE);
        var body = new VBox(8, reason, scroller, size);
        body.getStyleClass().add("dialog-body");
        dialog.getDialogPane().setContent(body);
        dialog.getDialogPane().getButtonTypes().addAll(more > 0 ? List.of(SKIP, FOR_ALL) : List.of(SKIP));
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CANCEL);
        dialog.setResultConverter(this::answerTo);
        dialog.setOnShown(event -> Platform.runLater(() -> Widgets.focusFirstIn(tiles)));
    }

    Optional<ReadingAnswer> ask() {
        return dialog.showAndWait();
    }

    private @Nullable ReadingAnswer answerTo(ButtonType button) {
        if (FOR_ALL.equals(button)) {
            return new ReadingAnswer(Optional.of(guess.likeliest().get(0)), true);
        }
        return SKIP.equals(button) ? new ReadingAnswer(Optional.empty(), false) : null;
    }

    private void list(String typedSize) {
        Matcher sides = SIZE.matcher(typedSize);
        boolean typed = sides.matches();
        List<Reading> readings = typed
                ? guess.ofSize()
                        .apply(new Box(0, 0, Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2))))
                : guess.likeliest();
        reason.setText(
                readings.isEmpty()
                        ? "That size does not fit the array in any layout."
                        : "The likeliest comes first" + (typed ? "." : ": " + guess.reason() + "."));
        tiles.getChildren().setAll(readings.stream().map(this::tile).toList());
        if (!readings.isEmpty()) {
            ((Button) tiles.getChildren().get(0)).setDefaultButton(true);
        }
    }

    private Button tile(Reading reading) {
        var thumbnail =
                new StackPane(PixelImages.view(reading.thumbnail().get(), THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT, 8));
        thumbnail.setMinHeight(THUMBNAIL_HEIGHT + GAP);
        var tile = new Button(reading.label(), thumbnail);
        tile.getStyleClass().add("template-card");
        tile.setPrefSize(TILE_WIDTH, TILE_HEIGHT);
        tile.setOnAction(event -> dialog.setResult(new ReadingAnswer(Optional.of(reading), false)));
        return tile;
    }
}
