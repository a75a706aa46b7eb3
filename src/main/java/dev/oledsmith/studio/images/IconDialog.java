package dev.oledsmith.studio.images;

import atlantafx.base.theme.Styles;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.TilePane;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Finds an icon by name, and shows it as the pixels that it will be. */
public final class IconDialog {
    private static final int MOST_SHOWN = 72;
    private static final int TILE = 48;
    private static final int LARGEST = 128;

    private final IconLibrary library = new IconLibrary();
    private final Dialog<Runnable> dialog;

    @FXML
    private TextField iconSearch;

    @FXML
    private ComboBox<Integer> iconSize;

    @FXML
    private TilePane iconTiles;

    @FXML
    private Label iconNote;

    public IconDialog(Dialogs dialogs) {
        dialog = dialogs.prepared(new Dialog<>(), "Icon");
        dialog.getDialogPane().setContent(Widgets.load("icons", this));
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CANCEL);
        dialog.setResultConverter(button -> null);
    }

    /** Gives the chosen icon's name and pixels to the receiver. */
    public void ask(BiConsumer<String, Bitmap> receiver) {
        iconSize.getItems().setAll(IconLibrary.OWN_SIZE, 12, 16, 20, 24, 32, 48);
        iconSize.setEditable(true);
        iconSize.setPrefWidth(100);
        iconSize.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable Integer size) {
                return size + " px";
            }

            @Override
            public Integer fromString(String typed) {
                String digits = typed.replace("px", "").strip();
                return digits.matches("\\d{1,5}")
                        ? Math.max(IconLibrary.OWN_SIZE, Math.min(LARGEST, Integer.parseInt(digits)))
                        : iconSize.getValue();
            }
        });
        iconSize.setValue(IconLibrary.OWN_SIZE);
        iconSize.valueProperty().addListener((property, before, after) -> search(receiver));
        iconSize.setOnHidden(event -> iconSearch.requestFocus());
        iconSearch.textProperty().addListener((property, before, after) -> search(receiver));
        iconSearch.setOnAction(
                event -> iconTiles.getChildren().stream().findFirst().ifPresent(tile -> ((Button) tile).fire()));
        dialog.setOnShown(event -> Platform.runLater(iconSearch::requestFocus));
        search(receiver);
        dialog.showAndWait().ifPresent(Runnable::run);
    }

    private void search(BiConsumer<String, Bitmap> receiver) {
        int size = iconSize.getValue();
        List<IconLibrary.NamedIcon> found = library.search(iconSearch.getText(), size, MOST_SHOWN);
        iconTiles
                .getChildren()
                .setAll(found.stream()
                        .map(icon -> tile(icon.name(), library.draw(icon, size), receiver))
                        .toList());
        String more = size == IconLibrary.OWN_SIZE ? " Larger sizes have thousands more." : "";
        iconNote.setText((found.isEmpty() ? "Nothing has that name." : "Enter places the first.") + more);
    }

    private Node tile(String name, Bitmap pixels, BiConsumer<String, Bitmap> receiver) {
        Button tile = Widgets.named(new Button(null, PixelImages.view(pixels, TILE, TILE, 4)), name);
        tile.getStyleClass().add(Styles.FLAT);
        tile.setOnAction(event -> dialog.setResult(() -> receiver.accept(name, pixels)));
        return tile;
    }
}
