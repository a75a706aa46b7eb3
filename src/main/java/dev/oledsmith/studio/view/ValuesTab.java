package dev.oledsmith.studio.view;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.value.IntValue;
import dev.oledsmith.io.Words;
import dev.oledsmith.studio.model.Editor;
import dev.oledsmith.studio.model.Field;
import dev.oledsmith.studio.ui.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The live values: a slider for each sample, and its name and range. */
final class ValuesTab {
    private final Editor editor;
    private final Parent root;
    private final List<Runnable> refreshers = new ArrayList<>();

    private List<String> builtFor = List.of();

    @FXML
    private VBox rows;

    @FXML
    private Button add;

    ValuesTab(Editor editor) {
        this.editor = editor;
        this.root = Widgets.load("values", this);
        add.setOnAction(event -> editor.apply("Add value", AssetEdits::addValue));
        editor.onDesignChanged(this::update);
    }

    Parent root() {
        return root;
    }

    private void update() {
        List<String> names = editor.design().names(Reference.Target.VALUE);
        if (names.size() != builtFor.size()) {
            refreshers.clear();
            builtFor = List.of();
            rows.getChildren()
                    .setAll(IntStream.range(0, names.size()).mapToObj(this::row).toList());
        }
        builtFor = names;
        refreshers.forEach(Runnable::run);
    }

    /** A row follows the value at its position, so that renaming one does not take the focus away. */
    private Node row(int index) {
        Supplier<Reference> reference = () -> new Reference(Reference.Target.VALUE, builtFor.get(index));
        Supplier<IntValue> value =
                () -> requireNonNull(editor.design().library().values().get(builtFor.get(index)));
        BiConsumer<String, UnaryOperator<IntValue>> change = (label, edit) -> editor.apply(
                label,
                state -> state.withLibrary(library -> library.withValue(builtFor.get(index), edit.apply(value.get()))));

        TextField name = field(
                index,
                "Name",
                () -> builtFor.get(index),
                typed -> editor.apply(
                        "Rename value", state -> AssetEdits.rename(state, reference.get(), typed.strip())));
        name.setPrefColumnCount(10);
        TextField sample = field(
                index,
                "Sample",
                () -> value.get().sample(),
                typed -> change.accept("Change sample", old -> old.withSample(typed)));
        TextField min = field(
                index,
                "Minimum",
                () -> value.get().min(),
                typed -> change.accept("Change range", old -> old.withRange(Field.number(typed), old.max())));
        TextField max = field(
                index,
                "Maximum",
                () -> value.get().max(),
                typed -> change.accept("Change range", old -> old.withRange(old.min(), Field.number(typed))));
        Button remove = Widgets.iconButton(
                "trash-can-outline",
                "Remove value",
                () -> editor.apply("Remove value", state -> AssetEdits.remove(state, reference.get())));
        var row = new HBox(
                name,
                sample,
                slider(index, value),
                Widgets.label("from", Styles.TEXT_MUTED),
                min,
                Widgets.label("to", Styles.TEXT_MUTED),
                max,
                remove);
        row.getStyleClass().add("value-row");
        return row;
    }

    private Slider slider(int index, Supplier<IntValue> value) {
        Slider slider = Widgets.named(new Slider(), "Sample");
        var refreshing = new AtomicBoolean();
        slider.setId("value-slider-" + index);
        slider.setBlockIncrement(1);
        HBox.setHgrow(slider, Priority.ALWAYS);
        slider.valueProperty().addListener((property, before, position) -> {
            if (!refreshing.get()) {
                IntValue moved = value.get().withSample((int) Math.round(position.doubleValue()));
                editor.applyRepeating(
                        "Change sample",
                        state -> state.withLibrary(library -> library.withValue(builtFor.get(index), moved)));
            }
        });
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> editor.closeStep());
        slider.addEventFilter(KeyEvent.KEY_RELEASED, event -> editor.closeStep());
        refreshers.add(() -> {
            refreshing.set(true);
            slider.setMin(value.get().min());
            slider.setMax(value.get().max());
            slider.setValue(value.get().sample());
            refreshing.set(false);
        });
        return slider;
    }

    private TextField field(int index, String name, Supplier<Object> read, Consumer<String> write) {
        TextField field = Widgets.named(new TextField(), name);
        field.setId("value-" + Words.lower(name) + "-" + index);
        field.setPrefColumnCount(4);
        // A row that is being removed loses the focus when its value is gone already.
        Supplier<String> current = () -> index < builtFor.size() ? read.get().toString() : field.getText();
        Widgets.commitOnLeave(field, current, write);
        refreshers.add(() -> field.setText(current.get()));
        return field;
    }
}
