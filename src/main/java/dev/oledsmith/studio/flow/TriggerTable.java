package dev.oledsmith.studio.flow;

import dev.oledsmith.design.edit.ActionSlot;
import dev.oledsmith.design.edit.FlowEdits;
import dev.oledsmith.design.flow.Handler;
import dev.oledsmith.design.flow.Trigger;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.widgets.Dialogs;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The triggers of the screen that is shown, and under them the project's keys. */
public final class TriggerTable extends TablePane {
    private final TriggerChoices triggers;
    private final StepChoices steps;

    public TriggerTable(Editor editor, Dialogs dialogs) {
        super(editor, "trigger", new RowSheet.SheetColumn("Trigger", 135), new RowSheet.SheetColumn("Does", 290));
        triggers = new TriggerChoices(editor, dialogs);
        steps = new StepChoices(editor, dialogs);
        Chip add = Chip.adding("add-trigger", "Add Trigger", "Add a trigger", () -> triggers.items(null, this::add));
        setButton(add);
        setBottom(new KeyStrip(editor, dialogs));
        editor.onCommitted(() -> {
            boolean component = editor.state().screenId().component();
            add.setDisable(component);
            show(
                    "Triggers of " + editor.state().screen().name(),
                    component
                            ? "Triggers belong to screens, and this is a component."
                            : "With no trigger, keys go to the screen's menu, and back returns to the screen before.");
        });
    }

    @Override
    public int count() {
        return editor.state().screen().on().size();
    }

    @Override
    public RowSheet.SheetRow row(int index) {
        Supplier<Trigger> trigger = () -> slot(index).handler(editor.design()).trigger();
        var when = new Chip(
                "trigger-when-" + index,
                "Change the trigger",
                () -> triggers.items(
                        trigger.get(),
                        other -> editor.apply(
                                "Change trigger", state -> slot(index).withTrigger(state, other))));
        var does = new StepChips("trigger-does-" + index, steps, () -> slot(index));
        return new RowSheet.SheetRow(List.of(when, does), () -> {
            when.setText(FlowWords.trigger(trigger.get()));
            does.refresh();
        });
    }

    @Override
    public void move(int index, int gap) {
        change("Reorder triggers", handlers -> FlowEdits.move(handlers, index, gap));
    }

    @Override
    public void remove(int index) {
        change("Remove trigger", handlers -> handlers.remove(index));
    }

    private void add(Trigger trigger) {
        if (change("Add trigger", handlers -> handlers.add(new Handler(trigger, List.of())))) {
            sheet.focusCell(count() - 1, 1);
        }
    }

    private ActionSlot.OfTrigger slot(int index) {
        return new ActionSlot.OfTrigger(editor.state().screenId(), index);
    }

    private boolean change(String label, Consumer<List<Handler>> change) {
        return editor.apply(label, state -> FlowEdits.changingHandlers(state, state.screenId(), change));
    }
}
