package dev.oledsmith.studio.values;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.ValueEdits;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.io.Words;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.entry.NumberEntry;
import dev.oledsmith.studio.entry.UsedByButton;
import dev.oledsmith.studio.widgets.Widgets;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** One value: its name and a control that tries readings, and below them, when opened, its type and settings. */
final class ValueRow extends VBox {

    private final Editor editor;
    private final ReadingsModel readings;
    private final int index;
    private final HBox triedButtons = new HBox();
    private final ReadingControl readingControl;
    private final StartControls start;
    private final FlowPane settings = new FlowPane();
    private final ToggleButton opened =
            Widgets.named(new ToggleButton(null, Widgets.icon("tune-variant")), "Type, range and start");
    private final List<Runnable> refreshers = new ArrayList<>();
    private final TextField nameField;
    private final ComboBox<ValueType> typeBox = Widgets.named(new ComboBox<>(), "Type");
    private final UsedByButton usedBy;
    private String name;
    private Value value;

    private boolean refreshing;
    private boolean retired;

    ValueRow(Editor editor, ReadingsModel readings, int index, String name, Value value) {
        this.editor = editor;
        this.readings = readings;
        this.index = index;
        this.name = name;
        this.value = value;
        this.readingControl = new ReadingControl("value-%s-" + index, readings.current(name), this::tryReading);
        this.start = new StartControls(
                index,
                value,
                (label, change) -> edit(label, state -> ValueEdits.changeSettings(state, this.name, change)));
        this.nameField = Widgets.named(new TextField(), "Name");
        this.usedBy = new UsedByButton(editor, () -> Optional.of(Reference.value(this.name)));
        usedBy.setId("value-uses-" + index);
        usedBy.getStyleClass().addAll(Styles.FLAT, "used-by");
        nameField.setId("value-name-" + index);
        nameField.setPrefColumnCount(8);
        Widgets.commitOnLeave(
                nameField,
                () -> this.name,
                other -> edit(
                        "Rename value", state -> AssetEdits.rename(state, Reference.value(this.name), other.strip())));
        typeBox.setId("value-type-" + index);
        typeBox.getItems().setAll(ValueType.values());
        typeBox.setConverter(Widgets.converter(ValueRow::label));
        typeBox.setOnAction(event -> change("Change type", old -> ValueSetting.converted(old, typeBox.getValue())));
        Button remove = Widgets.iconButton(
                "trash-can-outline",
                "Remove value",
                () -> edit("Remove value", state -> AssetEdits.remove(state, Reference.value(this.name))));
        nameField.setMinWidth(USE_PREF_SIZE);
        opened.setId("value-settings-" + index);
        opened.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        var details = new VBox(settings, start);
        details.getStyleClass().add("value-details");
        details.visibleProperty().bind(opened.selectedProperty());
        details.managedProperty().bind(opened.selectedProperty());
        settings.getChildren().add(typeBox);
        settings.getStyleClass().add("value-settings");
        Button keep = Widgets.iconButton("check", "Keep as the sample", () -> readings.keep(Set.of(this.name)));
        keep.setId("value-keep-" + index);
        Button reset =
                Widgets.iconButton("restore", "Back to the sample", () -> readings.backToSamples(Set.of(this.name)));
        reset.setId("value-reset-" + index);
        triedButtons.getChildren().addAll(keep, reset);
        triedButtons.getStyleClass().add("tried-buttons");
        var line = new HBox(nameField, readingControl, triedButtons, usedBy, opened, remove);
        line.getStyleClass().add("value-row");
        getChildren().addAll(line, details);
        build();
    }

    void openSettings() {
        opened.setSelected(true);
    }

    static String label(ValueType type) {
        return switch (type) {
            case LIST -> "List";
            case INT -> "Whole number";
            case BOOL -> "On or off";
            case ENUM -> "Choice";
            case DECIMAL, TEXT, SERIES -> Words.capitalised(Words.id(type));
        };
    }

    void show(String newName, Value newValue, long uses) {
        usedBy.setCount(uses);
        boolean retyped = newValue.type() != value.type();
        name = newName;
        value = newValue;
        refreshing = true;
        readingControl.show(readings.current(name), Optional.empty());
        start.show(value, editor.design().library().settingsOf(name));
        if (retyped) {
            build();
        }
        nameField.setText(name);
        typeBox.setValue(value.type());
        // They keep their room while hidden, or a slider would shrink under the pointer.
        triedButtons.setVisible(readings.tried().contains(name));
        refreshers.forEach(Runnable::run);
        refreshing = false;
    }

    /** Stops it writing. It is about to lose the focus, by when its value is gone. */
    void retire() {
        retired = true;
    }

    private void build() {
        refreshers.clear();

        // The type's box stays, so that it keeps the focus.
        settings.getChildren().retainAll(typeBox);
        IntStream.range(0, ValueSetting.of(value).size())
                .mapToObj(this::setting)
                .forEach(settings.getChildren()::add);
        if (value instanceof TextValue) {
            settings.getChildren().add(multiline());
        }
    }

    private Node setting(int at) {
        ValueSetting setting = ValueSetting.of(value).get(at);
        String label = "Change " + Words.lower(setting.name());
        Function<String, UnaryOperator<EditState>> edit = text -> state -> ValueEdits.change(
                state, name, ValueSetting.of(value).get(at).change().apply(text));
        Label caption = Widgets.label(setting.caption(), Styles.TEXT_MUTED);
        TextField input = field(
                setting.name(),
                setting.columns(),
                () -> ValueSetting.of(value).get(at).text(),
                text -> edit(label, edit.apply(text)));
        if (setting.range() != null) {
            NumberEntry.install(
                            input,
                            () -> requireNonNull(ValueSetting.of(value).get(at).range()),
                            text -> editor.applyRepeating(label, edit.apply(text)),
                            editor::closeStep)
                    .scrubbedBy(caption);
        }
        var pair = new HBox(caption, input);
        pair.getStyleClass().add("value-row");
        return pair;
    }

    private Node multiline() {
        CheckBox box = Widgets.explained(new CheckBox("Several lines"), "Whether firmware may put line breaks in it");
        box.setId("value-multiline-" + index);
        box.setOnAction(event -> change("Change lines", old -> ((TextValue) old).withMultiline(box.isSelected())));
        refreshers.add(() -> box.setSelected(((TextValue) value).multiline()));
        return box;
    }

    private TextField field(String what, int columns, Supplier<String> read, Consumer<String> write) {
        TextField field = Widgets.named(new TextField(), what);
        ValueType builtFor = value.type();
        field.setId("value-" + Words.lower(what) + "-" + index);
        field.setPrefColumnCount(columns);
        // A field that a change of type removes loses the focus when it no longer suits the value.
        Widgets.commitOnLeave(field, () -> value.type() == builtFor ? read.get() : field.getText(), write);
        refreshers.add(() -> field.setText(read.get()));
        return field;
    }

    private void tryReading(UnaryOperator<Value> change) {
        if (!refreshing && !retired) {
            readings.tryReading(name, change);
        }
    }

    private void change(String label, UnaryOperator<Value> change) {
        edit(label, state -> ValueEdits.change(state, name, change.apply(value)));
    }

    private void edit(String label, UnaryOperator<EditState> edit) {
        if (!refreshing && !retired) {
            editor.apply(label, edit);
        }
    }
}
