package dev.oledsmith.studio.images;

import dev.oledsmith.export.image.ImageFormat;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;

/** Asks how one image is to be written. */
final class ImageExportDialog {
    private static final ButtonType EXPORT = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);

    private ImageExportDialog() {}

    static void ask(Dialogs dialogs, ImageJobs images, String image) {
        ComboBox<ImageFormat> format = picker("Format", ImageFormat.values(), ImageFormat.C);
        ComboBox<Layout> layout = picker("Layout", Layout.values(), Layout.PAGE);
        TextField name = Widgets.named(new TextField(image), "Name");
        Spinner<Integer> perLine =
                Widgets.named(new Spinner<>(1, 256, ImageFormat.Style.USUAL.bytesPerLine()), "Bytes per line");
        CheckBox inFlash = Widgets.named(new CheckBox(), "PROGMEM");
        inFlash.setSelected(true);
        var fields = new GridPane(10, 10);
        name.setPrefColumnCount(22);
        fields.getStyleClass().add("dialog-body");
        Stream.<Control>of(format, layout, name, perLine, inFlash)
                .forEach(control ->
                        fields.addRow(fields.getRowCount(), new Label(control.getAccessibleText()), control));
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

    private static <E extends Enum<E>> ComboBox<E> picker(String name, E[] choices, E first) {
        ComboBox<E> picker = Widgets.named(new ComboBox<>(FXCollections.observableArrayList(choices)), name);
        picker.setId("image-" + Words.lower(name));
        picker.setConverter(Widgets.converter(Words::id));
        picker.setValue(first);
        picker.setMaxWidth(Double.MAX_VALUE);
        return picker;
    }
}
