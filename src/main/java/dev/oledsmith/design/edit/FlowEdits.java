package dev.oledsmith.design.edit;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.MenuList;
import dev.oledsmith.design.element.Resources;
import dev.oledsmith.design.flow.Handler;
import dev.oledsmith.design.flow.MenuRow;
import dev.oledsmith.design.flow.Step;
import dev.oledsmith.design.flow.Trigger;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Edits to what leads from screen to screen: triggers, rows and their actions. */
public final class FlowEdits {
    private static final int LEAST_MENU_HEIGHT = 20;

    private FlowEdits() {}

    /** Returns the name that an action opens or goes to. */
    public static Optional<String> destination(Step step) {
        return step instanceof Step.Open open
                ? Optional.of(open.screen())
                : step instanceof Step.Go go ? Optional.of(go.screen()) : Optional.empty();
    }

    /** Returns the index of the screen that an action opens or goes to; -1 if there is none. */
    public static int destinationIndex(Design design, Step step) {
        return destination(step)
                .map(name -> indexOf(
                        design.screens().stream()
                                .map(screen -> screen.name().strip())
                                .toList(),
                        name.strip()))
                .orElse(-1);
    }

    /** Lists the events that the design emits. */
    public static List<String> events(Design design) {
        return design.screenIds().stream()
                .flatMap(id -> steps(design.screen(id)))
                .flatMap(step -> step instanceof Step.Emit emit ? Stream.of(emit.event()) : Stream.empty())
                .distinct()
                .toList();
    }

    /** Refuses to give a screen one trigger twice. */
    public static EditState changingHandlers(EditState state, ScreenId id, Consumer<List<Handler>> change) {
        Screen screen = state.design().screen(id);
        List<Handler> handlers = new ArrayList<>(screen.on());
        change.accept(handlers);
        Set<Trigger> seen = new HashSet<>();
        for (Handler handler : handlers) {
            if (!seen.add(handler.trigger())) {
                throw new UserException(
                        "screen " + Words.quoted(screen.name()) + " has the trigger "
                                + Words.quoted(handler.trigger().source()) + " already",
                        "Add the action to that one.");
            }
        }
        return state.withDesign(state.design().withScreen(id, screen.withOn(handlers)));
    }

    /** Makes a trigger lead to a screen. Its other actions stay. */
    public static EditState link(EditState state, ScreenId from, Trigger trigger, int to) {
        List<Trigger> triggers =
                state.design().screen(from).on().stream().map(Handler::trigger).toList();
        boolean byKey = trigger instanceof Trigger.KeyPress || trigger instanceof Trigger.LongPress;
        String name = state.design().screens().get(to).name();
        // What a key opens, back leaves. A time-out, and the way to the start, would only fill the stack.
        Step step = byKey && to > 0 ? new Step.Open(name) : new Step.Go(name);
        return triggers.contains(trigger)
                ? leading(state, new ActionSlot.OfTrigger(from, triggers.indexOf(trigger)), step)
                : changingHandlers(state, from, handlers -> handlers.add(new Handler(trigger, List.of(step))));
    }

    /** Puts an action in the place of those that led to a screen, after the others. */
    public static EditState leading(EditState state, ActionSlot slot, Step step) {
        return slot.changing(state, steps -> {
            steps.removeIf(old -> old instanceof Step.Back || destination(old).isPresent());
            steps.add(step);
        });
    }

    /** Removes an action, and a trigger that has no other. */
    public static EditState unlink(EditState state, ActionSlot slot, int step) {
        return slot instanceof ActionSlot.OfTrigger trigger
                        && slot.steps(state.design()).size() == 1
                ? changingHandlers(state, trigger.screen(), handlers -> handlers.remove(trigger.index()))
                : slot.changing(state, steps -> steps.remove(step));
    }

    /** Adds a row to the menu at hand. A screen that has none gets one, under what it shows. */
    public static EditState addRow(EditState state, MenuRow row, Resources resources) {
        Optional<MenuPlace> place = MenuPlace.of(state);
        if (place.isPresent()) {
            return place.get().changingRows(state, rows -> rows.add(row));
        }
        Box canvas = state.design().panel().canvas();
        int below = Elements.bounds(state.screen().elements(), resources).bottom();
        int top = below > 0 && canvas.height() - below - 2 >= LEAST_MENU_HEIGHT ? below + 2 : 0;
        return state.showing(state.screenId())
                .adding(MenuList.of(new Box(0, top, canvas.width(), canvas.height() - top), "")
                        .withRows(List.of(row)));
    }

    /** Moves an item to just before the one that now has the index {@code gap}. */
    public static <T> void move(List<T> items, int index, int gap) {
        items.add(gap > index ? gap - 1 : gap, items.remove(index));
    }

    /** Makes the actions that lead to a screen name another. */
    static Design redirecting(Design design, int screen, String name) {
        return replacingSteps(
                design, step -> Stream.of(destinationIndex(design, step) == screen ? redirected(step, name) : step));
    }

    private static Step redirected(Step step, String name) {
        return step instanceof Step.Open ? new Step.Open(name) : new Step.Go(name);
    }

    /** Removes the actions that lead to a screen, and the triggers that did nothing else. Rows stay. */
    static Design unlinking(Design design, int screen) {
        return replacingSteps(design, step -> Stream.of(step).filter(kept -> destinationIndex(design, kept) != screen));
    }

    static Stream<Step> steps(Screen screen) {
        return Stream.concat(
                screen.on().stream().flatMap(handler -> handler.steps().stream()),
                Elements.flattened(screen.elements())
                        .flatMap(element ->
                                element.drawable() instanceof MenuList menu ? menu.rows().stream() : Stream.empty())
                        .flatMap(row -> row.steps().stream()));
    }

    /** Finds a name as the compiler does: exactly, or else in any letter case. */
    static int indexOf(List<String> names, String wanted) {
        return names.contains(wanted)
                ? names.indexOf(wanted)
                : IntStream.range(0, names.size())
                        .filter(i -> names.get(i).equalsIgnoreCase(wanted))
                        .findFirst()
                        .orElse(-1);
    }

    private static Design replacingSteps(Design design, Function<Step, Stream<Step>> replacement) {
        return AssetEdits.changingScreens(design, (id, screen) -> replacingSteps(screen, replacement));
    }

    private static Screen replacingSteps(Screen screen, Function<Step, Stream<Step>> replacement) {
        UnaryOperator<List<Step>> replaced =
                steps -> steps.stream().flatMap(replacement).toList();
        List<Handler> handlers = screen.on().stream()
                .filter(handler -> handler.steps().isEmpty()
                        || !replaced.apply(handler.steps()).isEmpty())
                .map(handler -> new Handler(handler.trigger(), replaced.apply(handler.steps())))
                .toList();
        UnaryOperator<MenuRow> row =
                old -> new MenuRow(old.label(), old.when(), old.edit(), old.list(), replaced.apply(old.steps()));
        return AssetEdits.changingElements(
                screen.withOn(handlers),
                element -> element.drawable() instanceof MenuList menu
                        ? element.withDrawable(menu.with(
                                MenuList.ROWS, menu.rows().stream().map(row).toList()))
                        : element);
    }
}
