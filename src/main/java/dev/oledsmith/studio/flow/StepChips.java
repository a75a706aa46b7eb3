package dev.oledsmith.studio.flow;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.edit.ActionSlot;
import dev.oledsmith.design.flow.MenuRow;
import dev.oledsmith.design.flow.Step;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.widgets.Widgets;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.FlowPane;

/** The actions of a trigger or a row, as chips in their order. Each chip's menu replaces, moves or removes it. */
final class StepChips extends FlowPane {
    private final Editor editor;
    private final StepChoices choices;
    private final Supplier<ActionSlot> slot;
    private final List<Chip> chips = new ArrayList<>();
    private final Chip add;

    StepChips(String id, StepChoices choices, Supplier<ActionSlot> slot) {
        this.editor = choices.editor();
        this.choices = choices;
        this.slot = slot;
        setId(id);
        getStyleClass().add("chips");
        add = Chip.adding(id + "-add", "", "Add an action", this::additions);
        getChildren().add(add);
    }

    void refresh() {
        Design design = editor.design();
        List<String> texts = new ArrayList<>();
        row().flatMap(StepChips::valueText).ifPresent(texts::add);
        slot.get().steps(design).forEach(step -> texts.add(step.source()));
        while (chips.size() > texts.size()) {
            Chip gone = chips.remove(chips.size() - 1);
            if (gone.isFocused()) {
                add.requestFocus();
            }
            getChildren().remove(gone);
        }
        while (chips.size() < texts.size()) {
            int index = chips.size();
            chips.add(new Chip(getId() + "-" + index, "Change or remove this", () -> changes(index)));
            chips.get(index).maxWidthProperty().bind(widthProperty());
            getChildren().add(index, chips.get(index));
        }
        for (int i = 0; i < chips.size(); i++) {
            chips.get(i).setText(texts.get(i));
        }
        Widgets.show(add, row().map(row -> row.edit().isEmpty()).orElse(true));
    }

    /** Returns the items for what a row can be besides a list of actions. */
    static List<MenuItem> valueItems(StepChoices choices, Consumer<String> edit, Consumer<String> list) {
        return List.of(
                Chip.submenu(
                        "Edit a Value",
                        choices.values(Value::isSettable).map(name -> Chip.item(name, () -> edit.accept(name)))),
                Chip.submenu(
                        "Items of a List",
                        choices.values(ListValue.class::isInstance)
                                .map(name -> Chip.item(name, () -> list.accept(name)))),
                new SeparatorMenuItem());
    }

    private static Optional<String> valueText(MenuRow row) {
        return row.edit().isEmpty()
                ? Optional.of(row.list()).filter(list -> !list.isEmpty()).map(list -> "choose from " + list)
                : Optional.of("edit " + row.edit());
    }

    private Optional<MenuRow> row() {
        return slot.get() instanceof ActionSlot.OfRow row ? Optional.of(row.row(editor.design())) : Optional.empty();
    }

    private List<MenuItem> additions() {
        List<MenuItem> items = new ArrayList<>(chips.isEmpty() ? valueItems() : List.of());
        items.addAll(choices.items(null, step -> change("Add action", steps -> steps.add(step))));
        return items;
    }

    private List<MenuItem> changes(int chip) {
        List<Step> steps = slot.get().steps(editor.design());
        int index = chip - (chips.size() - steps.size());
        List<MenuItem> items = new ArrayList<>(index < 0 || chips.size() == 1 ? valueItems() : List.of());
        if (index < 0) {
            if (steps.isEmpty()) {
                items.addAll(choices.items(null, step -> changeRow("", "", List.of(step))));
                items.add(new SeparatorMenuItem());
            }
            items.add(Chip.item("Remove", () -> changeRow("", "", steps)));
            return items;
        }
        items.addAll(choices.items(steps.get(index), step -> change("Change action", all -> all.set(index, step))));
        items.add(new SeparatorMenuItem());
        if (index > 0) {
            items.add(Chip.item(
                    "Do Earlier", () -> change("Move action", all -> Collections.swap(all, index, index - 1))));
        }
        items.add(Chip.item("Remove", () -> change("Remove action", all -> all.remove(index))));
        return items;
    }

    private List<MenuItem> valueItems() {
        return row().map(row -> valueItems(
                        choices, name -> changeRow(name, "", List.of()), name -> changeRow("", name, row.steps())))
                .orElse(List.of());
    }

    /** A list's row shows its item, or all would read alike. */
    private void changeRow(String edit, String list, List<Step> steps) {
        editor.apply(
                "Change row",
                state -> ((ActionSlot.OfRow) slot.get()).changingRow(state, row -> {
                    boolean keepsLabel = list.isEmpty()
                            || new TextTemplate(row.label()).valueNames().contains(list);
                    return new MenuRow(keepsLabel ? row.label() : "{" + list + "}", row.when(), edit, list, steps);
                }));
    }

    private void change(String label, Consumer<List<Step>> change) {
        editor.apply(label, state -> slot.get().changing(state, change));
    }
}
