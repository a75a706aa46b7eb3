package dev.oledsmith.studio.fonts;

import atlantafx.base.theme.Styles;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.FontChoices;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.VariationAxis;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.render.FontLoader;
import dev.oledsmith.shaping.ShapedText;
import dev.oledsmith.studio.document.FilePicker;
import dev.oledsmith.studio.document.LatestTask;
import dev.oledsmith.studio.document.NumberInput;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.Widgets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** Asks how a font file is to be read, and shows the result, or what is still wrong, as the options change. */
public final class FontOptionsDialog {
    private static final int USUAL_SIZE = 12;
    private static final int PREVIEW_WIDTH = 460;
    private static final int OWN_SAMPLE = 16;
    private static final int FIELD_COLUMNS = 6;
    private static final int SLIDER_STEPS = 20;

    private final FontAsset.Origin origin;
    private final FontChoices choices;
    private final Dialog<ButtonType> dialog;
    private final LatestTask<FontPreview> previews = new LatestTask<>(Platform::runLater, this::show);
    private final Map<VariationAxis, TextField> axisFields = new LinkedHashMap<>();

    private @Nullable FontOptions valid;

    @FXML
    private Node faceRow;

    @FXML
    private ComboBox<String> fontFace;

    @FXML
    private Node sizeRow;

    @FXML
    private TextField fontSize;

    @FXML
    private Label sizeHint;

    @FXML
    private GridPane fontAxes;

    @FXML
    private Node cellRow;

    @FXML
    private TextField fontCell;

    @FXML
    private TextField fontFirst;

    @FXML
    private TextField fontThreshold;

    @FXML
    private CheckBox fontAutoHint;

    @FXML
    private CheckBox fontEmbolden;

    @FXML
    private TextField fontSample;

    @FXML
    private StackPane fontPreview;

    @FXML
    private Label fontNotes;

    /** The sample is absent where the words are a complaint. */
    private record FontPreview(Optional<Bitmap> sample, String words) {
        static FontPreview of(UserException failure) {
            return new FontPreview(Optional.empty(), String.valueOf(failure.getMessage()));
        }
    }

    public FontOptionsDialog(FontAsset.Origin origin, FontChoices choices, Dialogs dialogs) {
        this.origin = origin;
        this.choices = choices;
        this.dialog = dialogs.prepared(new Dialog<>(), origin.description());
        dialog.getDialogPane().setContent(Widgets.load("font-options", this));
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
    }

    public Optional<FontOptions> ask() {
        FontOptions now = origin.options();
        boolean sheet = FilePicker.FileType.IMAGES.matches(Path.of(origin.description()));
        boolean sized = choices.scalable() || !choices.strikes().isEmpty();
        Widgets.show(faceRow, choices.faces().size() > 1);
        Widgets.show(sizeRow, sized);
        Widgets.show(fontAxes, !choices.axes().isEmpty());
        Widgets.show(cellRow, choices.cells());
        Widgets.show(fontAutoHint, choices.scalable());

        IntStream.range(0, choices.faces().size())
                .forEach(i -> fontFace.getItems().add(i + "  " + choices.faces().get(i)));
        fontFace.getSelectionModel().select(Math.min(now.face(), choices.faces().size() - 1));
        showSize(now.size());
        choices.axes().forEach(axis -> addAxis(axis, axis.positionIn(now.axes())));
        fontThreshold.setText(now.threshold() == 0 ? "" : Integer.toString(now.threshold()));
        fontCell.setText(now.cellWidth() == 0 ? (sheet ? "8x8" : "") : now.cellWidth() + "x" + now.cellHeight());
        fontFirst.setText(now.first() == FontOptions.UNSTATED ? "" : Integer.toString(now.first()));
        fontFirst.setPromptText(sheet ? "32" : "As found");
        fontAutoHint.setSelected(now.autoHint());
        fontEmbolden.setSelected(now.embolden());

        Stream.concat(Stream.of(fontSize, fontThreshold, fontCell, fontFirst, fontSample), axisFields.values().stream())
                .forEach(field -> field.textProperty().addListener((property, before, after) -> preview()));
        Stream.of(fontAutoHint, fontEmbolden).forEach(box -> box.setOnAction(event -> preview()));
        fontFace.setOnAction(event -> preview());
        dialog.setOnShown(event -> Platform.runLater((sized ? fontSize : sheet ? fontCell : fontFace)::requestFocus));
        preview();
        return dialog.showAndWait().filter(ButtonType.OK::equals).map(answer -> valid);
    }

    private void showSize(int size) {
        int usual = choices.strikes().isEmpty()
                ? (choices.scalable() ? USUAL_SIZE : 0)
                : choices.strikes().get(0);
        int shown = size > 0 || choices.ownSize() > 0 ? size : usual;
        fontSize.setText(shown == 0 ? "" : Integer.toString(shown));
        if (choices.ownSize() > 0) {
            fontSize.setPromptText("Its own");
            sizeHint.setText("A pixel font: its own size is " + VariationAxis.spelled(choices.ownSize()));
        } else if (!choices.strikes().isEmpty()) {
            sizeHint.setText(
                    "It has " + choices.strikes().stream().map(String::valueOf).collect(Collectors.joining(", ")));
        }
    }

    private void addAxis(VariationAxis axis, double position) {
        String name = axis.name().isBlank() ? axis.tag() : axis.name();
        var field = new TextField(VariationAxis.spelled(position));
        field.setId("axis-" + axis.tag());
        field.setPrefColumnCount(FIELD_COLUMNS);
        var slider = new Slider(axis.least(), axis.most(), position);
        slider.setBlockIncrement((axis.most() - axis.least()) / SLIDER_STEPS);
        double fineness = axis.most() - axis.least() >= SLIDER_STEPS ? 1 : 100;
        slider.valueProperty().addListener((property, before, after) -> {
            if (!field.isFocused()) {
                double rounded = Math.rint(after.doubleValue() * fineness) / fineness;
                field.setText(VariationAxis.spelled(Math.max(axis.least(), Math.min(axis.most(), rounded))));
            }
        });
        field.textProperty().addListener((property, before, typed) -> {
            if (field.isFocused() && typed.matches("-?\\d{1,6}(\\.\\d*)?")) {
                slider.setValue(Double.parseDouble(typed));
            }
        });
        fontAxes.addRow(
                axisFields.size(),
                new Label(name),
                Widgets.named(field, name),
                Widgets.named(slider, name + ", " + axis.range()));
        axisFields.put(axis, field);
    }

    private void preview() {
        String sample = fontSample.getText();
        try {
            FontOptions options = typedOptions();
            valid = options;
            previews.submit(() -> drawn(options, sample));
        } catch (UserException e) {
            valid = null;
            previews.submit(() -> FontPreview.of(e));
        }
        dialog.getDialogPane().lookupButton(ButtonType.OK).setDisable(valid == null);
    }

    private FontOptions typedOptions() {
        String[] cell = (fontCell.getText().isBlank() ? "0x0" : fontCell.getText() + "x").split("[xX×]", 3);
        Map<String, Double> axes = new HashMap<>();
        axisFields.forEach((axis, field) -> {
            if (!field.getText().isBlank() && !field.getText().equals(VariationAxis.spelled(axis.usual()))) {
                axes.putAll(VariationAxis.parseSettings(
                        axis.tag() + "=" + field.getText().replace(',', '.')));
            }
        });
        return new FontOptions(
                number(fontSize.getText()),
                Math.max(0, fontFace.getSelectionModel().getSelectedIndex()),
                fontAutoHint.isSelected(),
                number(fontThreshold.getText()),
                fontEmbolden.isSelected(),
                number(cell[0]),
                number(cell[1]),
                fontFirst.getText().isBlank() ? FontOptions.UNSTATED : CharacterSet.codePoint(fontFirst.getText()),
                axes);
    }

    /** A font of symbols has none of the sample's letters, so it shows its own first characters. */
    private FontPreview drawn(FontOptions options, String sample) {
        try {
            List<String> notes = new ArrayList<>();
            Font font = FontLoader.load(origin.withOptions(options), notes::add);
            String text = sample.codePoints()
                            .anyMatch(code -> code != ' ' && font.glyph(code).isPresent())
                    ? sample
                    : font.codePoints()
                            .filter(code -> code > ' ')
                            .limit(OWN_SAMPLE)
                            .mapToObj(Character::toString)
                            .collect(Collectors.joining());
            return new FontPreview(
                    Optional.of(ShapedText.sample(font, text, PREVIEW_WIDTH)),
                    notes.stream().map(Words::capitalised).collect(Collectors.joining(" ")));
        } catch (UserException e) {
            return FontPreview.of(e);
        }
    }

    private void show(FontPreview preview) {
        fontPreview
                .getChildren()
                .setAll(preview.sample()
                        .map(line -> PixelImages.view(line, PREVIEW_WIDTH, 100, 4))
                        .orElseGet(() -> complaint(preview.words())));
        fontNotes.setText(preview.sample().isPresent() ? preview.words() : "");
    }

    private static Node complaint(String words) {
        Label label = Widgets.label(words, Styles.DANGER);
        label.setWrapText(true);
        return label;
    }

    private static int number(String typed) {
        return typed.isBlank() ? 0 : NumberInput.parse(typed);
    }
}
