package dev.oledsmith.studio.flow;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.edit.ActionSlot;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.FlowEdits;
import dev.oledsmith.design.edit.MenuPlace;
import dev.oledsmith.design.edit.ScreenEdits;
import dev.oledsmith.design.flow.MenuRow;
import dev.oledsmith.design.flow.Step;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ContextMenus;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.widgets.Dialogs;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menus that make and change the flow view's arrows. They act on the screen that is shown. */
record LinkMenus(Editor editor, Dialogs dialogs) {
    /** Asks what is to lead to a screen. With none, a new screen is added once that has been chosen. */
    List<MenuItem> linking(OptionalInt target) {
        Design design = editor.design();
        ScreenId from = editor.state().screenId();
        int to = target.orElse(from.index() + 1);
        Consumer<UnaryOperator<EditState>> link = edit -> editor.apply(
                "Link screens",
                state -> edit.apply(
                        target.isPresent()
                                ? state
                                : ScreenEdits.addScreen(state).showing(from)));
        Function<EditState, Step> step = state -> {
            String name = state.design().screens().get(to).name();
            return to == 0 ? new Step.Go(name) : new Step.Open(name);
        };

        List<MenuItem> rows = new ArrayList<>();
        rows.add(Chip.item(
                "A New Row",
                () -> link.accept(
                        state -> FlowEdits.addRow(state, FlowWords.row(step.apply(state)), editor.renderer()))));
        MenuPlace.on(design, from).ifPresent(place -> {
            List<MenuRow> existing = place.menu(design).rows();
            IntStream.range(0, existing.size())
                    .filter(index -> existing.get(index).edit().isEmpty())
                    .forEach(index -> rows.add(Chip.item(
                            existing.get(index).label(),
                            () -> link.accept(state ->
                                    FlowEdits.leading(state, new ActionSlot.OfRow(place, index), step.apply(state))))));
        });

        List<MenuItem> items = new ArrayList<>();
        items.add(heading("What leads to "
                + (target.isPresent() ? design.screens().get(to).name() : "a new screen") + "?"));
        items.addAll(new TriggerChoices(editor, dialogs)
                .items(null, trigger -> link.accept(state -> FlowEdits.link(state, from, trigger, to))));
        items.add(Chip.submenu("Menu Row", rows.stream()));
        return items;
    }

    List<MenuItem> changing(FlowGraph.ScreenExit exit) {
        Step step = exit.slot().steps(editor.design()).get(exit.step());
        List<MenuItem> items = new ArrayList<>(List.of(heading(exit.label() + ": " + step.source())));
        if (exit.slot() instanceof ActionSlot.OfTrigger slot) {
            items.add(Chip.submenu(
                    "Trigger",
                    new TriggerChoices(editor, dialogs)
                                    .items(
                                            slot.handler(editor.design()).trigger(),
                                            other -> editor.apply(
                                                    "Change trigger", state -> slot.withTrigger(state, other)))
                                    .stream()));
        }
        items.addAll(new StepChoices(editor, dialogs)
                .items(
                        step,
                        other -> editor.apply(
                                "Change action",
                                state -> exit.slot().changing(state, steps -> steps.set(exit.step(), other)))));
        items.add(new SeparatorMenuItem());
        items.add(ContextMenus.item(Action.edit(
                editor, "remove-link", "Remove Link", state -> FlowEdits.unlink(state, exit.slot(), exit.step()))));
        return items;
    }

    private static MenuItem heading(String text) {
        MenuItem heading =
                ContextMenus.item(Action.of("heading", text, () -> {}).when(() -> false));
        heading.getStyleClass().add("menu-heading");
        return heading;
    }
}
