package dev.oledsmith.studio.flow;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.edit.FlowEdits;
import dev.oledsmith.design.flow.Step;
import dev.oledsmith.design.value.Formula;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.entry.Completion;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.jspecify.annotations.Nullable;

/** The menu of all that an action can do, so that none has to be typed. */
record StepChoices(Editor editor, Dialogs dialogs) {
    /** A dialog for an expression or an event starts from {@code current}. */
    List<MenuItem> items(@Nullable Step current, Consumer<Step> chosen) {
        Design design = editor.design();
        return List.of(
                screens("Open", Step.Open::new, chosen),
                screens("Go To", Step.Go::new, chosen),
                Chip.item("Back", () -> chosen.accept(new Step.Back())),
                Chip.submenu(
                        "Set",
                        values(Value::isSettable).map(name -> Chip.submenu(name, settings(name, current, chosen)))),
                Chip.submenu(
                        "Emit",
                        Stream.concat(
                                FlowEdits.events(design).stream()
                                        .map(event -> Chip.item(event, () -> chosen.accept(new Step.Emit(event)))),
                                Stream.of(Chip.item(
                                        "New Event…", () -> askEvent(current).ifPresent(chosen))))),
                Chip.item("Reset Stored Values", () -> chosen.accept(new Step.Reset())));
    }

    Stream<String> values(Predicate<Value> wanted) {
        return editor.design().library().values().entrySet().stream()
                .filter(value -> wanted.test(value.getValue()))
                .map(Map.Entry::getKey);
    }

    /** An option with both kinds of quote in it can only be named by its number. */
    static String operand(ChoiceValue choice, String option) {
        return option.contains("'") && option.contains("\"")
                ? Integer.toString(choice.options().indexOf(option))
                : Formula.option(option);
    }

    private MenuItem screens(String verb, Function<String, Step> step, Consumer<Step> chosen) {
        return Chip.submenu(
                verb,
                editor.design().screens().stream()
                        .map(Screen::name)
                        .map(name -> Chip.item(name, () -> chosen.accept(step.apply(name)))));
    }

    private Stream<MenuItem> settings(String name, @Nullable Step current, Consumer<Step> chosen) {
        Scalar value = editor.savedRenderer().settable(name);
        Range range = value.range();
        List<MenuItem> items = new ArrayList<>();
        BiConsumer<String, String> offer = (text, formula) ->
                items.add(Chip.item(text, () -> chosen.accept(new Step.Assign(name, new Formula(formula)))));
        if (value instanceof FlagValue) {
            offer.accept("Switch Over", "!" + name);
            offer.accept("On", "true");
            offer.accept("Off", "false");
        } else if (value instanceof ChoiceValue choice) {
            int count = choice.options().size();
            offer.accept("Next Option", "(%s + 1) %% %s".formatted(name, count));
            offer.accept("Previous Option", "(%s + %s) %% %s".formatted(name, count - 1, count));
            items.add(new SeparatorMenuItem());
            choice.options().forEach(option -> offer.accept(option, operand(choice, option)));
        } else {
            String step = editor.savedRenderer().settings(name).step().orElse(range.text(1));
            offer.accept("Add " + step, name + " + " + step);
            offer.accept("Subtract " + step, name + " - " + step);
            IntStream.of(range.min(), range.max()).mapToObj(range::text).forEach(end -> offer.accept("To " + end, end));
        }
        items.add(new SeparatorMenuItem());
        items.add(Chip.item(
                "Number or Expression…", () -> askFormula(name, value, current).ifPresent(chosen)));
        return items.stream();
    }

    private Optional<Step> askFormula(String name, Scalar value, @Nullable Step current) {
        String initial = current instanceof Step.Assign assign && assign.value().equals(name)
                ? assign.formula().source()
                : "";
        return new EntryDialog(dialogs, "Set " + name + " to", initial)
                .ask(
                        before -> Completion.inFormula(
                                name + " = " + before, editor.design().library()),
                        typed -> {
                            var formula = new Formula(typed);
                            formula.assignedTo(value, editor.savedRenderer());
                            return new Step.Assign(name, formula);
                        });
    }

    private Optional<Step> askEvent(@Nullable Step current) {
        String initial = current instanceof Step.Emit emit ? emit.event() : "";
        return new EntryDialog(dialogs, "Name of the event that firmware gets", initial).ask(Step.Emit::new);
    }
}
