package dev.oledsmith.studio.fonts;

import atlantafx.base.theme.Styles;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.Limits;
import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.edit.FontEdits;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.NumberInput;
import dev.oledsmith.studio.entry.NumberEntry;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.Widgets;
import dev.oledsmith.value.Range;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;

/** Asks all that a font drawn by hand starts with: its name, its characters, its size, and a font to copy them from. */
final class NewFontDialog {
    private static final ButtonType CREATE = new ButtonType("Create", ButtonBar.ButtonData.OK_DONE);
    private static final String BLANK = "Blank glyphs";
    private static final int PREVIEW_WIDTH = 420;
    private static final int PREVIEW_HEIGHT = 72;
    private static final List<Map.Entry<String, String>> SETS = List.of(
            Map.entry("All of ASCII", "ascii"),
            Map.entry("Capitals and digits", "48-57,65-90"),
            Map.entry("Digits and signs", "37,43-46,48-58,176"),
            Map.entry("Only those below", "32"));

    private final Editor editor;
    private final Dialog<ButtonType> dialog;

    @FXML
    private TextField newFontName;

    @FXML
    private ComboBox<String> newFontBase;

    @FXML
    private ComboBox<Map.Entry<String, String>> newFontSet;

    @FXML
    private TextField newFontExtra;

    @FXML
    private TextField newFontWidth;

    @FXML
    private TextField newFontAscent;

    @FXML
    private TextField newFontDescent;

    @FXML
    private Label widthLabel;

    @FXML
    private Label ascentLabel;

    @FXML
    private Label descentLabel;

    @FXML
    private StackPane newFontPreview;

    NewFontDialog(Editor editor, Dialogs dialogs) {
        this.editor = editor;
        this.dialog = dialogs.prepared(new Dialog<>(), "New Font");
        dialog.getDialogPane().setContent(Widgets.load("new-font", this));
        dialog.getDialogPane().getButtonTypes().addAll(CREATE, ButtonType.CANCEL);
    }

    /** Adds the font, sets any selected text in it, and returns its name. */
    Optional<String> ask() {
        List<String> fonts = editor.design().names(Reference.AssetType.FONT);
        newFontName.setText(Words.unique("my-font", "-", fonts::contains));
        newFontBase
                .getItems()
                .setAll(Stream.concat(Stream.of(BLANK), fonts.stream()).toList());
        newFontBase.getSelectionModel().selectFirst();
        newFontBase.setOnAction(event -> {
            base().ifPresent(font -> {
                newFontAscent.setText(Integer.toString(font.ascent()));
                newFontDescent.setText(Integer.toString(font.descent()));
            });
            preview();
        });
        newFontSet.getItems().setAll(SETS);
        newFontSet.setConverter(Widgets.converter(Map.Entry::getKey));
        newFontSet.getSelectionModel().selectFirst();
        newFontSet.setOnAction(event -> preview());
        Map.of(newFontWidth, widthLabel, newFontAscent, ascentLabel, newFontDescent, descentLabel)
                .forEach((field, label) -> NumberEntry.install(
                                field, () -> new Range(0, Glyph.LARGEST, 0), unused -> {}, () -> {})
                        .scrubbedBy(label));
        Stream.of(newFontName, newFontExtra, newFontWidth, newFontAscent, newFontDescent)
                .forEach(field -> field.textProperty().addListener((property, before, after) -> preview()));
        dialog.setOnShown(event -> Platform.runLater(newFontName::requestFocus));
        preview();
        return dialog.showAndWait()
                .filter(CREATE::equals)
                .map(answer -> name())
                .filter(name -> editor.apply("New font", state -> AssetEdits.useFont(state, name, font())));
    }

    private void preview() {
        Node shown;
        boolean usable = true;
        try {
            name();
            FontAsset font = font();
            String sample = font.edits().keySet().stream()
                    .filter(Character::isLetterOrDigit)
                    .map(Character::toString)
                    .collect(Collectors.joining());
            shown = base().isEmpty()
                    ? Widgets.label(
                            Words.counted(font.edits().size(), "blank glyph") + ", to draw in the glyph editor.",
                            Styles.TEXT_MUTED)
                    : PixelImages.view(
                            TextLayout.sample(font.over(new BitmapFont(0, 0, Map.of())), sample, PREVIEW_WIDTH / 2),
                            PREVIEW_WIDTH,
                            PREVIEW_HEIGHT,
                            2);
        } catch (UserException e) {
            Label complaint = Widgets.label(String.valueOf(e.getMessage()), Styles.DANGER);
            complaint.setWrapText(true);
            shown = complaint;
            usable = false;
        }
        newFontPreview.getChildren().setAll(shown);
        dialog.getDialogPane().lookupButton(CREATE).setDisable(!usable);
    }

    private String name() {
        String name = newFontName.getText().strip();
        Limits.requireName(name);
        if (editor.design().names(Reference.AssetType.FONT).contains(name)) {
            throw new UserException("there is a font " + Words.quoted(name) + " already", "Choose another name.");
        }
        return name;
    }

    private Optional<Font> base() {
        return Optional.of(newFontBase.getSelectionModel().getSelectedIndex())
                .filter(index -> index > 0)
                .map(index -> editor.renderer().font(newFontBase.getValue()));
    }

    private FontAsset font() {
        BitSet characters = CharacterSet.parse(newFontSet.getValue().getValue());
        characters.or(CharacterSet.of(newFontExtra.getText()));
        int width = NumberInput.parse(newFontWidth.getText());
        if (width < 0) {
            throw new UserException("a glyph's width cannot be negative", "Use 0 or more.");
        }
        Optional<Font> base = base();
        return FontEdits.drawn(
                new FontAsset.Metrics(
                        NumberInput.parse(newFontAscent.getText()), NumberInput.parse(newFontDescent.getText())),
                characters,
                code -> base.flatMap(font -> font.glyph(code)).orElse(Glyph.blank(width + 1)));
    }
}
