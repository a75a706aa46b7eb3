package dev.oledsmith.studio.images;

import dev.oledsmith.export.image.ImageFormat;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.Widgets;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.scene.control.TextField;

/** Asks how one image is to be written. */
final class ImageExportDialog {
    private static final ButtonType EXPORT = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);

    @FXML
    private ComboBox<ImageFormat> format;

    @FXML
    private ComboBox<Layout> layout;

    @FXML
    private TextField name;

    @FXML
    private Spinner<Integer> perLine;

    @FXML
    private CheckBox inFlash;

    void ask(Dialogs dialogs, ImageJobs images, String image) {
        Parent fields = Widgets.load("image-export", this);
        offer(format, ImageFormat.values(), ImageFormat.C);
        offer(layout, Layout.values(), Layout.PAGE);
        name.setText(image);
        perLine.setValueFactory(
                new SpinnerValueFactory.IntegerSpinnerValueFactory(1, 256, ImageFormat.Style.USUAL.bytesPerLine()));
        Dialog<ButtonType> dialog = dialogs.prepared(new Dialog<>(), "Export Image");
        dialog.getDialogPane().setContent(fields);
        dialog.getDialogPane().getButtonTypes().addAll(EXPORT, ButtonType.CANCEL);
        dialog.showAndWait()
                .filter(EXPORT::equals)
                .ifPresent(answer -> images.export(
                        image,
                        name.getText(),
                        format.getValue(),
                        new ImageFormat.Style(layout.getValue(), perLine.getValue(), inFlash.isSelected())));
    }

    private static <E extends Enum<E>> void offer(ComboBox<E> picker, E[] choices, E first) {
        picker.getItems().setAll(choices);
        picker.setConverter(Widgets.converter(Words::id));
        picker.setValue(first);
    }
}
