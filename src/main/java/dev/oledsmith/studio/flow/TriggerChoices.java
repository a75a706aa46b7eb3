package dev.oledsmith.studio.flow;

import dev.oledsmith.design.flow.Trigger;
import dev.oledsmith.design.value.Condition;
import dev.oledsmith.io.UserException;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.NumberInput;
import dev.oledsmith.studio.entry.Completion;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.jspecify.annotations.Nullable;

/** The menu of what can start an action on the screen that is shown. */
record TriggerChoices(Editor editor, Dialogs dialogs) {
    private static final List<Integer> IDLE_MILLISECONDS = List.of(1000, 2000, 5000, 10_000, 30_000, 60_000, 300_000);
    private static final Range IDLE_SECONDS = new Range(1, Trigger.Idle.LONGEST, 3);

    /** A dialog for a time or a condition starts from {@code current}. */
    List<MenuItem> items(@Nullable Trigger current, Consumer<Trigger> chosen) {
        List<String> keys = editor.design().controls().allKeys();
        List<MenuItem> items = new ArrayList<>();
        keys.forEach(key -> items.add(item("Press " + key, new Trigger.KeyPress(key), chosen)));
        items.add(new SeparatorMenuItem());
        items.add(Chip.submenu(
                "Hold", keys.stream().map(key -> item("Hold " + key, new Trigger.LongPress(key), chosen))));
        items.add(Chip.submenu(
                "Idle",
                Stream.concat(
                        IDLE_MILLISECONDS.stream()
                                .map(time -> item(FlowWords.duration(time), new Trigger.Idle(time), chosen)),
                        Stream.of(Chip.item(
                                "Another Time…", () -> askTime(current).ifPresent(chosen))))));
        items.add(Chip.submenu(
                "When",
                Stream.concat(
                        Stream.of(Chip.item(
                                "A Condition…", () -> askCondition(current).ifPresent(chosen))),
                        editor.design().library().values().entrySet().stream()
                                .flatMap(value -> conditions(value.getKey(), value.getValue(), chosen)))));
        return items;
    }

    private Stream<MenuItem> conditions(String name, Value value, Consumer<Trigger> chosen) {
        Function<String, Trigger> when = source -> new Trigger.When(new Condition(source));
        if (value instanceof FlagValue) {
            return Stream.of(
                    item(name + " turns on", when.apply(name), chosen),
                    item(name + " turns off", when.apply("!" + name), chosen));
        } else if (value instanceof ChoiceValue choice) {
            return Stream.of(Chip.submenu(
                    name + " becomes",
                    choice.options().stream()
                            .map(option -> item(
                                    option, when.apply(name + " == " + StepChoices.operand(choice, option)), chosen))));
        }
        return Stream.empty();
    }

    /** One that the screen has already says what it does. */
    private MenuItem item(String text, Trigger trigger, Consumer<Trigger> chosen) {
        String taken = editor.state().screen().on().stream()
                .filter(handler ->
                        handler.trigger().equals(trigger) && !handler.steps().isEmpty())
                .map(handler -> "   (now: " + FlowWords.steps(handler.steps()) + ")")
                .collect(Collectors.joining());
        return Chip.item(text + taken, () -> chosen.accept(trigger));
    }

    private Optional<Trigger> askTime(@Nullable Trigger current) {
        String initial = current instanceof Trigger.Idle idle ? FlowWords.seconds(idle.milliseconds()) : "15";
        return new EntryDialog(dialogs, "After how many seconds with no key?", initial).ask(typed -> {
            int milliseconds = IDLE_SECONDS.parse(NumberInput.worked(typed, IDLE_SECONDS.decimals()));
            if (IDLE_SECONDS.clamped(milliseconds) != milliseconds) {
                throw new UserException(
                        "that is out of range", "Use 0.001 to " + FlowWords.seconds(IDLE_SECONDS.max()) + " seconds.");
            }
            return new Trigger.Idle(milliseconds);
        });
    }

    private Optional<Trigger> askCondition(@Nullable Trigger current) {
        String initial = current instanceof Trigger.When when ? when.condition().source() : "";
        return new EntryDialog(dialogs, "As which condition turns true? For example, level < 20", initial)
                .ask(before -> Completion.inFormula(before, editor.design().library()), typed -> {
                    var condition = new Condition(typed);
                    condition.truth(editor.savedRenderer());
                    return new Trigger.When(condition);
                });
    }
}
