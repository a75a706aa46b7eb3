package dev.oledsmith.studio.fonts;

import atlantafx.base.theme.Styles;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.render.FontLoader;
import dev.oledsmith.studio.document.FilePicker;
import dev.oledsmith.studio.document.LatestTask;
import dev.oledsmith.studio.document.NumberInput;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.Widgets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** Asks how a font file is to be read, and shows the result, or what is still wrong, as the options change. */
public final class FontOptionsDialog {
    private static final int USUAL_SIZE = 12;
    private static final int PREVIEW_WIDTH = 460;

    private final FontAsset.Origin origin;
    private final Dialog<ButtonType> dialog;
    private final LatestTask<Supplier<Node>> previews = new LatestTask<>(Platform::runLater, this::show);

    private @Nullable FontOptions valid;

    @FXML
    private TextField fontSize;

    @FXML
    private TextField fontFace;

    @FXML
    private TextField fontThreshold;

    @FXML
    private TextField fontCell;

    @FXML
    private TextField fontFirst;

    @FXML
    private CheckBox fontAutoHint;

    @FXML
    private CheckBox fontEmbolden;

    @FXML
    private TextField fontSample;

    @FXML
    private StackPane fontPreview;

    public FontOptionsDialog(FontAsset.Origin origin, Dialogs dialogs) {
        this.origin = origin;
        this.dialog = dialogs.prepared(new Dialog<>(), origin.description());
        dialog.getDialogPane().setContent(Widgets.load("font-options", this));
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
    }

    public Optional<FontOptions> ask() {
        FontOptions now = origin.options();
        boolean sheet = FilePicker.FileType.IMAGES.matches(Path.of(origin.description()));
        fontSize.setText(sheet ? "" : Integer.toString(now.size() == 0 ? USUAL_SIZE : now.size()));
        fontFace.setText(Integer.toString(now.face()));
        fontThreshold.setText(now.threshold() == 0 ? "" : Integer.toString(now.threshold()));
        fontCell.setText(now.cellWidth() == 0 ? (sheet ? "8x8" : "") : now.cellWidth() + "x" + now.cellHeight());
        fontFirst.setText(Integer.toString(now.first()));
        fontAutoHint.setSelected(now.autoHint());
        fontEmbolden.setSelected(now.embolden());
        Stream.of(fontSize, fontFace, fontThreshold, fontAutoHint).forEach(control -> control.setDisable(sheet));
        Stream.of(fontCell, fontFirst).forEach(control -> control.setDisable(!sheet));
        Stream.of(fontSize, fontFace, fontThreshold, fontCell, fontFirst, fontSample)
                .forEach(field -> field.textProperty().addListener((property, before, after) -> preview()));
        Stream.of(fontAutoHint, fontEmbolden).forEach(box -> box.setOnAction(event -> preview()));
        dialog.setOnShown(event -> Platform.runLater((sheet ? fontCell : fontSize)::requestFocus));
        preview();
        return dialog.showAndWait().filter(ButtonType.OK::equals).map(answer -> valid);
    }

    private void preview() {
        String sample = fontSample.getText();
        try {
            String[] cell = (fontCell.getText().isBlank() ? "0x0" : fontCell.getText() + "x").split("[xX×]", 3);
            var options = new FontOptions(
                    number(fontSize.getText()),
                    number(fontFace.getText()),
                    fontAutoHint.isSelected(),
                    number(fontThreshold.getText()),
                    fontEmbolden.isSelected(),
                    number(cell[0]),
                    number(cell[1]),
                    CharacterSet.codePoint(fontFirst.getText()));
            valid = options;
            previews.submit(() -> drawn(options, sample));
        } catch (UserException e) {
            valid = null;
            previews.submit(() -> () -> complaint(e));
        }
        dialog.getDialogPane().lookupButton(ButtonType.OK).setDisable(valid == null);
    }

    private Supplier<Node> drawn(FontOptions options, String sample) {
        try {
            Bitmap line = TextLayout.sample(FontLoader.load(origin.withOptions(options)), sample, PREVIEW_WIDTH);
            return () -> PixelImages.view(line, PREVIEW_WIDTH, 100, 4);
        } catch (UserException e) {
            return () -> complaint(e);
        }
    }

    private void show(Supplier<Node> preview) {
        fontPreview.getChildren().setAll(preview.get());
    }

    private static Node complaint(UserException failure) {
        Label label = Widgets.label(String.valueOf(failure.getMessage()), Styles.DANGER);
        label.setWrapText(true);
        return label;
    }

    private static int number(String typed) {
        return typed.isBlank() ? 0 : NumberInput.parse(typed);
    }
}
