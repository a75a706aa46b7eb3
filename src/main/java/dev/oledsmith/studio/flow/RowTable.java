package dev.oledsmith.studio.flow;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.edit.ActionSlot;
import dev.oledsmith.design.edit.FlowEdits;
import dev.oledsmith.design.edit.MenuPlace;
import dev.oledsmith.design.edit.ValueEdits;
import dev.oledsmith.design.flow.MenuRow;
import dev.oledsmith.design.value.Condition;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.entry.CheckedInput;
import dev.oledsmith.studio.entry.Completion;
import dev.oledsmith.studio.entry.WordingProblems;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;

/** The rows of the menu that is selected, or else of the screen's. */
public final class RowTable extends TablePane {
    private final StepChoices steps;
    private Optional<MenuPlace> place = Optional.empty();

    public RowTable(Editor editor, Dialogs dialogs) {
        super(
                editor,
                "row",
                new RowSheet.SheetColumn("Label", 100),
                new RowSheet.SheetColumn("Does", 260),
                new RowSheet.SheetColumn("Show when", 80));
        steps = new StepChoices(editor, dialogs);
        setButton(Chip.adding("add-row", "Add Row", "Add a row", this::additions));
        editor.onCommitted(this::update);
    }

    @Override
    public int count() {
        return place.map(found -> found.menu(editor.design()).rows().size()).orElse(0);
    }

    @Override
    public RowSheet.SheetRow row(int index) {
        var does = new StepChips("row-does-" + index, steps, () -> slot(index));
        var label = new TextField();
        var when = new TextField();
        label.setId("row-label-" + index);
        when.setId("row-when-" + index);
        when.setPromptText("Always");
        Widgets.named(label, "Label, which may show {values}");
        Widgets.named(when, "The condition on which the row shows");
        Supplier<MenuRow> row = () -> slot(index).row(editor.design());
        // A row that has gone loses the focus after it has nothing to write to.
        Widgets.commitOnLeave(
                label,
                () -> index < count() ? row.get().label() : label.getText(),
                typed -> editor.apply(
                        "Change label",
                        state -> slot(index)
                                .changingRow(state, old -> old.withLabel(typed))
                                .withLibrary(library -> ValueEdits.defining(library, new TextTemplate(typed)))));
        Widgets.commitOnLeave(
                when,
                () -> index < count() ? row.get().when().source() : when.getText(),
                typed -> editor.apply(
                        "Change condition",
                        state -> slot(index).changingRow(state, old -> old.withWhen(new Condition(typed)))));
        var labelCell = new CheckedInput(
                label,
                before -> Completion.inText(before, editor.design().library()),
                typed -> WordingProblems.ofText(typed, editor.design()));
        CheckedInput whenCell = new CheckedInput(
                        when,
                        before -> Completion.inFormula(before, editor.design().library()),
                        typed -> WordingProblems.ofCondition(typed, editor.design()))
                .holdingEnter();
        return new RowSheet.SheetRow(List.of(labelCell, does, whenCell), () -> {
            showText(label, row.get().label());
            showText(when, row.get().when().source());
            does.refresh();
        });
    }

    @Override
    public void move(int index, int gap) {
        editor.apply(
                "Reorder rows",
                state -> place.orElseThrow().changingRows(state, rows -> FlowEdits.move(rows, index, gap)));
    }

    @Override
    public void remove(int index) {
        editor.apply("Remove row", state -> place.orElseThrow().changingRows(state, rows -> rows.remove(index)));
    }

    private static void showText(TextField field, String text) {
        if (!field.getText().equals(text)) {
            field.setText(text);
        }
    }

    private void update() {
        Design design = editor.design();
        place = MenuPlace.of(editor.state());
        ScreenId home = place.map(MenuPlace::screen).orElse(editor.state().screenId());
        show(
                "Menu of " + (home.component() ? "component " : "")
                        + design.screen(home).name(),
                place.map(found -> "This menu shows the options of "
                                + found.menu(design).value() + ". A row would take their place.")
                        .orElse("There is no menu here. Adding a row makes one."));
    }

    private List<MenuItem> additions() {
        List<MenuItem> items = new ArrayList<>(StepChips.valueItems(
                steps,
                name -> add(MenuRow.editing(FlowWords.label(name), name)),
                name -> add(new MenuRow("{" + name + "}", Condition.ALWAYS, "", name, List.of()))));
        items.addAll(steps.items(null, step -> add(FlowWords.row(step))));
        items.add(new SeparatorMenuItem());
        items.add(Chip.item("Label Only", () -> add(MenuRow.doing("Label", List.of()))));
        return items;
    }

    private void add(MenuRow row) {
        if (editor.apply("Add row", state -> FlowEdits.addRow(state, row, editor.renderer()))) {
            sheet.focusCell(count() - 1, 0);
        }
    }

    private ActionSlot.OfRow slot(int index) {
        return new ActionSlot.OfRow(place.orElseThrow(), index);
    }
}
