package dev.oledsmith.studio.values;

import dev.oledsmith.studio.document.NumberInput;
import dev.oledsmith.studio.entry.NumberEntry;
import dev.oledsmith.studio.widgets.Widgets;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.NumberValue;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Slider;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The controls that set a value's reading: a box, a picker or a field, and a slider for a number. */
public final class ReadingControl extends HBox {
    private static final int TEXT_ROWS = 2;

    private final String idPattern;
    private final Consumer<UnaryOperator<Value>> changed;
    private final List<Runnable> refreshers = new ArrayList<>();
    private Value reading;
    private Optional<String> placeholder = Optional.empty();
    private boolean refreshing;

    /** The pattern gives the controls' ids, with {@code %s} for their kind. A change fails if its reading does not fit. */
    public ReadingControl(String idPattern, Value first, Consumer<UnaryOperator<Value>> changed) {
        this.idPattern = idPattern;
        this.changed = changed;
        reading = first;
        getStyleClass().add("value-row");
        HBox.setHgrow(this, Priority.ALWAYS);
        build();
    }

    /** With a placeholder, the value is not known. */
    public void show(Value next, Optional<String> unknownAs) {
        boolean otherControls = !suits(reading, next);
        reading = next;
        placeholder = unknownAs;
        refreshing = true;
        if (otherControls) {
            build();
        }
        refreshers.forEach(Runnable::run);
        refreshing = false;
    }

    private static boolean suits(Value builtFor, Value value) {
        return builtFor.type() == value.type() && hasLines(builtFor) == hasLines(value);
    }

    private static boolean hasLines(Value value) {
        return value instanceof ListValue || (value instanceof TextValue text && text.multiline());
    }

    private void build() {
        refreshers.clear();
        Control first =
                reading instanceof FlagValue ? checkBox() : reading instanceof ChoiceValue ? choiceBox() : field();
        Widgets.named(first, "Reading").setId(idPattern.formatted("reading"));
        getChildren().setAll(first);
        if (hasLines(reading)) {
            Widgets.explained(
                    first,
                    reading instanceof ListValue
                            ? "An item on each line. Shift+Enter adds one"
                            : "Shift+Enter starts a new line");
        } else if (reading instanceof NumberValue || reading instanceof SeriesValue) {
            getChildren().add(slider());
        }
    }

    private Control checkBox() {
        var box = new CheckBox("On");
        box.setOnAction(event -> change(old -> new FlagValue(box.isSelected())));
        refreshers.add(() -> {
            box.setSelected(((FlagValue) reading).on());
            box.setIndeterminate(placeholder.isPresent());
        });
        return box;
    }

    private Control choiceBox() {
        var box = new ComboBox<String>();
        box.setPrefWidth(1);
        box.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(box, Priority.ALWAYS);
        box.setOnAction(event -> change(old -> old.withSample(box.getValue())));
        refreshers.add(() -> {
            List<String> options = ((ChoiceValue) reading).options();
            if (!box.getItems().equals(options)) {
                box.getItems().setAll(options);
            }
            box.setValue(placeholder.isPresent() ? null : reading.sampleText());
        });
        return box;
    }

    private Control field() {
        Value builtFor = reading;
        TextInputControl input = hasLines(reading) ? lines() : line();
        HBox.setHgrow(input, reading instanceof NumberValue ? Priority.NEVER : Priority.ALWAYS);
        // A field that a change of type removes loses the focus when it no longer suits the value.
        Widgets.commitOnLeave(
                input,
                () -> suits(builtFor, reading) ? text() : input.getText(),
                typed -> change(old -> parsed(old, typed)));
        refreshers.add(() -> {
            input.setPromptText(placeholder.orElse(""));
            input.setText(text());
        });
        return input;
    }

    private TextInputControl line() {
        var field = new TextField();
        field.setPrefColumnCount(4);
        if (reading instanceof NumberValue) {
            field.setMinWidth(USE_PREF_SIZE);
            NumberEntry.install(
                    field, () -> ((Scalar) reading).range(), typed -> change(old -> old.withSample(typed)), () -> {});
        }
        return field;
    }

    private static TextInputControl lines() {
        var area = new TextArea();
        area.setPrefColumnCount(4);
        area.setPrefRowCount(TEXT_ROWS);
        return area;
    }

    private String text() {
        if (placeholder.isPresent()) {
            return "";
        }
        return reading instanceof ListValue list ? String.join("\n", list.samples()) : reading.sampleText();
    }

    private static Value parsed(Value old, String typed) {
        if (old instanceof ListValue list) {
            return list.withItems(typed.lines().toList());
        }
        return old.withSample(
                old instanceof NumberValue number
                        ? NumberInput.worked(typed, number.range().decimals())
                        : typed);
    }

    /** For a series, each move adds a reading, so dragging draws a curve. */
    private Slider slider() {
        Slider slider = Widgets.named(new Slider(), "Reading");
        slider.setId(idPattern.formatted("slider"));
        slider.setBlockIncrement(1);
        HBox.setHgrow(slider, Priority.ALWAYS);
        slider.valueProperty()
                .addListener((property, before, position) ->
                        change(old -> ((Scalar) old).withSample((int) Math.round(position.doubleValue()))));
        refreshers.add(() -> {
            var scalar = (Scalar) reading;
            slider.setMin(scalar.range().min());
            slider.setMax(scalar.range().max());
            slider.setValue(scalar.sample());
        });
        return slider;
    }

    private void change(UnaryOperator<Value> change) {
        if (!refreshing) {
            changed.accept(change);
        }
    }
}
