package dev.oledsmith.studio.values;

import atlantafx.base.theme.Styles;
import dev.oledsmith.io.Words;
import dev.oledsmith.studio.widgets.Widgets;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.NumberValue;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;

/** The controls for how a device treats a value: what it starts with, its step in a menu, and whether it is stored. */
final class StartControls extends FlowPane {
    private static final String SAMPLE = "Sample";

    private final int index;
    private final BiConsumer<String, UnaryOperator<ValueSettings>> changed;
    private final List<Runnable> refreshers = new ArrayList<>();
    private Value value;
    private ValueSettings settings = ValueSettings.NONE;
    private boolean refreshing;

    /** A change comes with the label of its undo step. */
    StartControls(int index, Value first, BiConsumer<String, UnaryOperator<ValueSettings>> changed) {
        this.index = index;
        this.changed = changed;
        value = first;
        getStyleClass().add("value-settings");
        getChildren()
                .addAll(
                        field(
                                "Initial",
                                "starts as",
                                5,
                                "What firmware starts with",
                                ValueSettings::initial,
                                ValueSettings::withInitial,
                                () -> !(value instanceof ListValue) && choices().isEmpty()),
                        picker(),
                        field(
                                "Placeholder",
                                "unknown as",
                                4,
                                "What texts show until firmware first sets it, such as --",
                                ValueSettings::placeholder,
                                ValueSettings::withPlaceholder,
                                () -> !(value instanceof ListValue)),
                        field(
                                "Step",
                                "step",
                                3,
                                "What one key press adds in a menu",
                                ValueSettings::step,
                                ValueSettings::withStep,
                                () -> value instanceof NumberValue),
                        stored());
    }

    void show(Value newValue, ValueSettings newSettings) {
        value = newValue;
        settings = newSettings;
        refreshing = true;
        refreshers.forEach(Runnable::run);
        refreshing = false;
    }

    private Node field(
            String name,
            String caption,
            int columns,
            String help,
            Function<ValueSettings, Optional<String>> read,
            BiFunction<ValueSettings, Optional<String>, ValueSettings> write,
            BooleanSupplier applies) {
        TextField field = Widgets.explained(Widgets.named(new TextField(), name), help);
        field.setId("value-" + Words.lower(name) + "-" + index);
        field.setPrefColumnCount(columns);
        Supplier<String> current = () -> read.apply(settings).orElse("");
        Widgets.commitOnLeave(
                field,
                current,
                typed -> change(name, old -> write.apply(old, Optional.of(typed).filter(text -> !text.isEmpty()))));
        Node pair = captioned(caption, field);
        refreshers.add(() -> {
            field.setText(current.get());
            field.setPromptText(whenEmpty(name));
            // One that does not suit the value shows all the same, so that it can be cleared.
            Widgets.show(
                    pair,
                    applies.getAsBoolean()
                            || (read.apply(settings).isPresent() && choices().isEmpty()));
        });
        return pair;
    }

    private String whenEmpty(String name) {
        return switch (name) {
            case "Initial" -> settings.placeholder().isPresent() ? "Unknown" : SAMPLE;
            case "Step" -> value instanceof NumberValue number ? number.range().text(1) : "";
            default -> "None";
        };
    }

    private List<String> choices() {
        return value instanceof ChoiceValue choice
                ? choice.options()
                : value instanceof FlagValue ? List.of("false", "true") : List.of();
    }

    private Node picker() {
        ComboBox<Optional<String>> box = Widgets.named(new ComboBox<>(), "What firmware starts with");
        box.setId("value-initial-choice-" + index);
        box.setConverter(Widgets.converter(choice -> choice.orElse(SAMPLE)));
        box.setOnAction(event -> change("Initial", old -> old.withInitial(box.getValue())));
        Node pair = captioned("starts as", box);
        refreshers.add(() -> {
            List<Optional<String>> items = Stream.concat(
                            Stream.of(Optional.<String>empty()),
                            choices().stream().map(Optional::of))
                    .toList();
            if (!box.getItems().equals(items)) {
                box.getItems().setAll(items);
            }
            box.setValue(settings.initial());
            Widgets.show(pair, !choices().isEmpty());
        });
        return pair;
    }

    private Node stored() {
        CheckBox box = Widgets.explained(new CheckBox("Stored"), "Among the settings that firmware saves");
        box.setId("value-stored-" + index);
        box.setOnAction(event -> {
            change("Stored", old -> old.withStored(box.isSelected()));
            box.setSelected(settings.stored());
        });
        refreshers.add(() -> {
            box.setSelected(settings.stored());
            Widgets.show(box, value.isSettable() || settings.stored());
        });
        return box;
    }

    private static Node captioned(String caption, Node control) {
        var pair = new HBox(Widgets.label(caption, Styles.TEXT_MUTED), control);
        pair.getStyleClass().add("value-row");
        return pair;
    }

    private void change(String name, UnaryOperator<ValueSettings> change) {
        if (!refreshing) {
            changed.accept("Change " + Words.lower(name), change);
        }
    }
}
