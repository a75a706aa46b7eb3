package dev.oledsmith.studio.canvas;

import atlantafx.base.theme.Styles;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.entry.MirrorPicker;
import dev.oledsmith.studio.gestures.Brush;
import dev.oledsmith.studio.gestures.Mirror;
import dev.oledsmith.studio.tools.Tool;
import dev.oledsmith.studio.widgets.KeyNames;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;

/** The strip above the canvas: where the user is, the chosen tool's options, and a line on how to use it. */
public final class ToolOptions extends HBox {
    private static final String TYPING_HINT =
            "Enter finishes, Shift+Enter starts a new line, Esc cancels. {name} shows a value.";
    private static final int LARGEST_BRUSH = 16;

    private final Editor editor;
    private final CanvasModel canvas;
    private final Label place = Widgets.label("", Styles.TEXT_BOLD);
    private final Button back = new Button("Done");
    private final Label hint = Widgets.label("", Styles.TEXT_MUTED);
    private final Map<Brush.Option, Node> options = new EnumMap<>(Brush.Option.class);

    private ScreenId lastScreen = ScreenId.screen(0);

    public ToolOptions(Editor editor, CanvasModel canvas, Runnable focusCanvas) {
        this.editor = editor;
        this.canvas = canvas;
        getStyleClass().add("tool-options");
        ObjectProperty<Brush> brush = canvas.brush();

        ComboBox<Integer> size = Widgets.named(new ComboBox<>(), "Brush size");
        size.setId("brush-size");
        size.getItems().setAll(1, 2, 3, 4, 6, 8, 12, LARGEST_BRUSH);
        size.setConverter(Widgets.converter(pixels -> pixels + " px"));
        size.setValue(brush.get().size());
        size.setOnAction(event -> brush.set(brush.get().withSize(size.getValue())));
        size.setOnHidden(event -> focusCanvas.run());

        ComboBox<FillPattern> pattern = Widgets.named(new ComboBox<>(), "Fill pattern");
        pattern.setId("brush-pattern");
        pattern.getItems().setAll(FillPattern.values());
        pattern.setCellFactory(list -> patternCell());
        pattern.setButtonCell(patternCell());
        pattern.setValue(brush.get().pattern());
        pattern.setOnAction(event -> brush.set(brush.get().withPattern(pattern.getValue())));
        pattern.setOnHidden(event -> focusCanvas.run());

        CheckBox filled = Widgets.named(new CheckBox("Filled"), "Draw shapes filled");
        filled.setId("brush-filled");
        filled.setOnAction(event -> brush.set(brush.get().withFilled(filled.isSelected())));
        filled.setOnMouseClicked(event -> focusCanvas.run());

        ComboBox<Mirror> mirror =
                MirrorPicker.create(chosen -> brush.set(brush.get().withMirror(chosen)));
        mirror.setOnHidden(event -> focusCanvas.run());
        options.putAll(Map.of(
                Brush.Option.MIRROR,
                mirror,
                Brush.Option.SIZE,
                size,
                Brush.Option.PATTERN,
                pattern,
                Brush.Option.FILLED,
                filled));
        hint.setId("tool-hint");
        back.setId("leave");
        back.setOnAction(event -> {
            leave();
            focusCanvas.run();
        });
        Stream.of(place, back, size, pattern, filled, mirror).forEach(control -> control.setMinWidth(USE_PREF_SIZE));
        place.setMaxWidth(280);
        getChildren().addAll(place, back, filled, size, pattern, mirror, Widgets.spacer(), hint);
        canvas.tool().addListener((property, before, after) -> showTool());
        canvas.textEntry().addListener((property, before, after) -> showTool());
        editor.onCommitted(this::showPlace);
        editor.onShown(this::showHint);
        showTool();
    }

    private static ListCell<FillPattern> patternCell() {
        return Widgets.cell(Words::id, pattern -> {
            var label = new Label(
                    Words.capitalised(Words.id(pattern)), PixelImages.view(Bitmap.of(8, 6, pattern), 16, 12, 2));
            label.setMinWidth(USE_PREF_SIZE);
            return label;
        });
    }

    private void leave() {
        editor.navigate(state -> state.groups().isEmpty()
                ? state.showing(ScreenId.screen(
                        Math.min(lastScreen.index(), state.design().screens().size() - 1)))
                : state.leaving());
    }

    private void showTool() {
        Tool.ToolInfo info = canvas.tool().get().info();
        options.forEach(
                (option, control) -> Widgets.show(control, info.options().contains(option)));
        showHint();
    }

    private void showHint() {
        TextEntry entry = canvas.textEntry().get();
        Optional<String> problem = entry == null ? Optional.empty() : entry.problem();
        hint.setText(problem.orElse(
                entry == null ? KeyNames.local(canvas.tool().get().info().hint()) : TYPING_HINT));
        hint.getStyleClass().set(1, problem.isPresent() ? Styles.DANGER : Styles.TEXT_MUTED);
    }

    private void showPlace() {
        EditState state = editor.state();
        boolean component = state.screenId().component();
        lastScreen = component ? lastScreen : state.screenId();
        String group = state.groups().isEmpty()
                ? ""
                : " › " + state.leaving().selected().get(0).label();
        place.setText((component ? "Component: " : "") + state.screen().name() + group);
        Widgets.show(back, component || !group.isEmpty());
    }
}
