package dev.oledsmith.studio.images;

import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Source;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.Setting;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.studio.document.LatestTask;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;

/** A picture's settings, with the source and the result side by side as they change. */
final class ConversionDialog {
    private static final int PREVIEW_WIDTH = 384;
    private static final int PREVIEW_HEIGHT = 192;
    private static final int COLUMNS = 3;

    private final Dialog<ButtonType> dialog;
    private final List<Source> sources;
    private final Map<Setting, Supplier<String>> inputs = new EnumMap<>(Setting.class);

    private final LatestTask<Runnable> previews = new LatestTask<>(Platform::runLater, Runnable::run);

    /** Used only by the previews' thread. */
    private List<GreyImage> decoded = List.of();

    private Conversion conversion;

    @FXML
    private StackPane source;

    @FXML
    private StackPane result;

    @FXML
    private Label note;

    @FXML
    private GridPane fields;

    ConversionDialog(ImageAsset.Linked image, Dialogs dialogs) {
        this.sources = image.sources();
        this.conversion = image.conversion();
        this.dialog = dialogs.prepared(
                new Dialog<>(), String.valueOf(sources.get(0).file().getFileName()));
        Parent body = Widgets.load("conversion", this);
        for (Setting setting : Setting.values()) {
            Control input = Widgets.explained(input(setting), setting.help());
            input.setAccessibleText(setting.label());
            input.setId("setting-" + Words.id(setting));
            input.setPrefWidth(160);
            fields.addRow(setting.ordinal() / COLUMNS, new Label(setting.label()), input);
        }

        dialog.getDialogPane().setContent(body);
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
    }

    Optional<ImageAsset.Linked> ask() {
        preview();
        return dialog.showAndWait()
                .filter(ButtonType.OK::equals)
                .map(answer -> new ImageAsset.Linked(sources, conversion));
    }

    private Control input(Setting setting) {
        if (setting.form().isEmpty()) {
            var box = new CheckBox();
            box.setSelected(conversion.get(setting).equals("true"));
            return follow(setting, box, box.selectedProperty());
        }
        if (!setting.choices().isEmpty()) {
            var box = new ComboBox<>(FXCollections.observableArrayList(setting.choices()));
            box.setValue(conversion.get(setting));
            return follow(setting, box, box.valueProperty());
        }
        var field = new TextField(conversion.get(setting));
        field.setPromptText(setting.form());
        return follow(setting, field, field.textProperty());
    }

    private Control follow(Setting setting, Control control, ObservableValue<?> value) {
        inputs.put(setting, () -> String.valueOf(value.getValue()));
        value.addListener((property, before, after) -> preview());
        return control;
    }

    private void preview() {
        try {
            inputs.forEach((setting, input) -> conversion = conversion.with(setting, input.get()));
            var image = new ImageAsset.Linked(sources, conversion);
            previews.submit(() -> converted(image));
        } catch (UserException e) {
            previews.submit(() -> () -> report(String.valueOf(e.getMessage()), false));
        }
    }

    /** A drawing is decoded again, since its size decides how it is drawn. */
    private Runnable converted(ImageAsset.Linked image) {
        try {
            decoded = decoded.isEmpty()
                            || Words.lower(sources.get(0).file().toString()).endsWith(".svg")
                    ? image.decode()
                    : decoded;
            Clip clip = image.conversion().apply(decoded, unused -> {});
            GreyImage original = decoded.get(0);
            double step =
                    Math.max((double) original.width() / PREVIEW_WIDTH, (double) original.height() / PREVIEW_HEIGHT);
            int width = (int) Math.max(1, original.width() / step);
            int[] argb = new int[width * (int) Math.max(1, original.height() / step)];
            Arrays.setAll(argb, i -> {
                int x = (int) (i % width * step);
                int y = (int) (Math.floorDiv(i, width) * step);
                return 0xFF000000
                        | (Math.min(255, original.brightness(x, y) + (255 - original.alpha(x, y)) * 110 / 255)
                                * 0x010101);
            });
            return () -> {
                source.getChildren().setAll(new ImageView(PixelImages.image(argb, width, argb.length / width)));
                result.getChildren().setAll(PixelImages.view(clip.first(), PREVIEW_WIDTH, PREVIEW_HEIGHT, 24));
                report(
                        original.width() + "×" + original.height() + " to "
                                + clip.first().width() + "×" + clip.first().height() + ", "
                                + Words.counted(clip.frames().size(), "frame"),
                        true);
            };
        } catch (UserException e) {
            return () -> report(String.valueOf(e.getMessage()), false);
        }
    }

    private void report(String text, boolean usable) {
        note.setText(text);
        dialog.getDialogPane().lookupButton(ButtonType.OK).setDisable(!usable);
    }
}
