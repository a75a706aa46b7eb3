package dev.oledsmith.studio.fonts;

import atlantafx.base.theme.Styles;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.io.Words;
import dev.oledsmith.shaping.ShapedText;
import dev.oledsmith.studio.document.Document;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.NumberInput;
import dev.oledsmith.studio.entry.NumberEntry;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.FieldUndo;
import dev.oledsmith.studio.widgets.NoticeBar;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.Theme;
import dev.oledsmith.studio.widgets.Widgets;
import dev.oledsmith.studio.widgets.WindowPlacement;
import dev.oledsmith.value.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToolBar;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Subscription;

/** The glyph editor. It stays open beside the project, whose screens follow each edit. */
final class GlyphWindow {
    private static final int SAMPLE_WIDTH = 520;

    private final Editor editor;
    private final Document document;
    private final FontJobs fonts;

    private final GlyphModel model;
    private final Stage stage = Theme.stage();
    private final Dialogs dialogs = new Dialogs(stage);
    private final GlyphGrid grid;
    private final GlyphCanvas canvas;
    private final List<Runnable> refreshers = new ArrayList<>();

    @FXML
    private BorderPane gridPane;

    @FXML
    private TextField glyphSearch;

    @FXML
    private BorderPane glyphPane;

    @FXML
    private ToolBar glyphTools;

    @FXML
    private ToolBar pixelTools;

    @FXML
    private Label glyphName;

    @FXML
    private GridPane glyphFields;

    @FXML
    private TextField glyphSample;

    @FXML
    private StackPane glyphPreview;

    GlyphWindow(Editor editor, Document document, FontJobs fonts, String fontName) {
        this.editor = editor;
        this.document = document;
        this.fonts = fonts;
        this.model = new GlyphModel(editor, fontName);
        this.grid = new GlyphGrid(model);
        this.canvas = new GlyphCanvas(model);
        stage.setScene(Theme.scene(new NoticeBar(stage, Widgets.load("glyphs", this))));
        gridPane.setCenter(grid);
        glyphPane.setCenter(canvas);
        addTools();
        new GlyphPixelTools(model, canvas).install(pixelTools);
        addFields();
    }

    void show(Window owner) {

        stage.initOwner(owner);
        stage.setTitle("Glyphs of " + model.fontName());
        WindowPlacement.centred(stage);
        FieldUndo.install(stage.getScene(), editor);
        Map.<String, Runnable>of(
                        "Shortcut+Z",
                        editor::undo,
                        "Shortcut+Shift+Z",
                        editor::redo,
                        "Shortcut+Y",
                        editor::redo,
                        "Shortcut+W",
                        stage::hide,
                        "Shortcut+S",
                        () -> document.save(() -> {}),
                        "Shortcut+F",
                        glyphSearch::requestFocus)
                .forEach(
                        (keys, action) -> stage.getScene().getAccelerators().put(KeyCombination.valueOf(keys), action));
        glyphSearch.textProperty().addListener((property, before, query) -> grid.show(model.search(query)));
        glyphSearch.setOnAction(event ->
                IntStream.of(model.search(glyphSearch.getText())).findFirst().ifPresent(model.codePoint()::set));
        glyphSample.textProperty().addListener((property, before, after) -> refresh());
        model.codePoint().addListener((property, before, after) -> {
            refresh();
            grid.revealChosen();
        });
        stage.show();
        Subscription following = editor.onDesignChanged(() -> {
            if (!model.exists()) {
                stage.hide();
            } else if (stage.isShowing()) {
                grid.show(model.search(glyphSearch.getText()));
                refresh();
            }
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> following.unsubscribe());
        canvas.requestFocus();
    }

    private void refresh() {
        int code = model.codePoint().get();
        String missing = model.font().glyph(code).isPresent() ? "" : "  (not in the font; draw to add it)";
        glyphName.setText(
                Glyph.name(code) + "  " + Words.lower(Objects.toString(Character.getName(code), "")) + missing);
        glyphPreview
                .getChildren()
                .setAll(PixelImages.view(
                        ShapedText.sample(model.font(), glyphSample.getText(), SAMPLE_WIDTH), SAMPLE_WIDTH, 56, 4));
        refreshers.forEach(Runnable::run);
        grid.redraw();
        canvas.redraw();
    }

    private void addTools() {
        String question = ", as itself or like U+20AC";
        glyphTools
                .getItems()
                .addAll(
                        tool("undo", "Undo", editor::undo),
                        tool("redo", "Redo", editor::redo),
                        tool(
                                "plus",
                                "Add glyph",
                                () -> dialogs.text("Character to add" + question, "")
                                        .ifPresent(model::add)),
                        tool(
                                "content-copy",
                                "Copy glyph",
                                () -> dialogs.text("Character to copy it to" + question, "")
                                        .ifPresent(model::copyTo)),
                        tool("trash-can-outline", "Delete glyph", model::delete),
                        edit("format-bold", "Embolden", Glyph::emboldened),
                        Widgets.spacer(),
                        tool("tune", "Font options", () -> fonts.changeOptions(model.fontName())),
                        tool(
                                "export",
                                "Export font",
                                () -> new FontExportDialog(dialogs).ask(fonts, model.fontName())));
    }

    private void addFields() {
        number(
                "advance",
                "Advance",
                0,
                () -> model.glyph().advance(),
                typed -> model.changeMetric("Change advance", glyph -> glyph.withAdvance(NumberInput.parse(typed))));
        number(
                "left-bearing",
                "Space before",
                -Glyph.LARGEST,
                () -> model.glyph().left(),
                typed -> model.changeMetric(
                        "Change bearing", glyph -> glyph.shifted(NumberInput.parse(typed) - glyph.left(), 0)));
        number(
                "right-bearing",
                "Space after",
                -Glyph.LARGEST,
                () -> model.glyph().advance() - model.glyph().sprite().bounds().right(),
                typed -> model.changeMetric(
                        "Change bearing",
                        glyph -> glyph.withAdvance(glyph.sprite().bounds().right() + NumberInput.parse(typed))));
        number(
                "font-ascent",
                "Line above baseline",
                0,
                () -> model.font().ascent(),
                typed -> model.changeLine(() -> new FontAsset.Metrics(
                        NumberInput.parse(typed), model.font().descent())));
        number(
                "font-descent",
                "Line below baseline",
                0,
                () -> model.font().descent(),
                typed -> model.changeLine(
                        () -> new FontAsset.Metrics(model.font().ascent(), NumberInput.parse(typed))));
        field(
                        "fallback-fonts",
                        new Label("Fallback fonts"),
                        () -> String.join(", ", model.asset().fallback()),
                        model::setFallback)
                .setPromptText("None");
        field("onion-skin", new Label("Onion skin"), model::behind, typed -> {
                    model.setBehind(typed);
                    refresh();
                })
                .setPromptText("A character");
    }

    private void number(String id, String name, int least, IntSupplier read, Consumer<String> write) {
        var label = new Label(name + ", px");
        TextField field = field(id, label, () -> Integer.toString(read.getAsInt()), typed -> {
            write.accept(typed);
            model.endStroke();
        });
        NumberEntry.install(field, () -> new Range(least, Glyph.LARGEST, 0), write, model::endStroke)
                .scrubbedBy(label);
    }

    private TextField field(String id, Label label, Supplier<String> read, Consumer<String> write) {
        TextField field = Widgets.named(new TextField(), label.getText());
        field.setId("glyph-" + id);
        field.setPrefColumnCount(8);
        label.getStyleClass().add(Styles.TEXT_MUTED);
        Widgets.commitOnLeave(field, read, write);
        refreshers.add(() -> field.setText(read.get()));
        glyphFields.addColumn(0, label, field);
        return field;
    }

    private Node edit(String icon, String name, UnaryOperator<Glyph> change) {
        return tool(icon, name, () -> model.change(name, change));
    }

    private static Node tool(String icon, String name, Runnable action) {
        Button button = Widgets.iconButton(icon, name, action);
        button.setId("glyph-" + Words.lower(name).replace(' ', '-'));
        return button;
    }
}
