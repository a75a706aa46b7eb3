package dev.oledsmith.design.edit;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.flow.Handler;
import dev.oledsmith.design.flow.MenuRow;
import dev.oledsmith.design.flow.Step;
import dev.oledsmith.design.flow.Trigger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A place that holds actions: one of a screen's triggers, or a menu's row. */
public sealed interface ActionSlot {
    List<Step> steps(Design design);

    EditState withSteps(EditState state, List<Step> steps);

    default EditState changing(EditState state, Consumer<List<Step>> change) {
        List<Step> steps = new ArrayList<>(steps(state.design()));
        change.accept(steps);
        return withSteps(state, steps);
    }

    record OfTrigger(ScreenId screen, int index) implements ActionSlot {
        public Handler handler(Design design) {
            return design.screen(screen).on().get(index);
        }

        @Override
        public List<Step> steps(Design design) {
            return handler(design).steps();
        }

        @Override
        public EditState withSteps(EditState state, List<Step> steps) {
            var changed = new Handler(handler(state.design()).trigger(), steps);
            return FlowEdits.changingHandlers(state, screen, handlers -> handlers.set(index, changed));
        }

        public EditState withTrigger(EditState state, Trigger trigger) {
            var changed = new Handler(trigger, steps(state.design()));
            return FlowEdits.changingHandlers(state, screen, handlers -> handlers.set(index, changed));
        }
    }

    record OfRow(MenuPlace place, int index) implements ActionSlot {
        public MenuRow row(Design design) {
            return place.menu(design).rows().get(index);
        }

        @Override
        public List<Step> steps(Design design) {
            return row(design).steps();
        }

        /** The row no longer edits a value. */
        @Override
        public EditState withSteps(EditState state, List<Step> steps) {
            return changingRow(state, row -> new MenuRow(row.label(), row.when(), "", row.list(), steps));
        }

        public EditState changingRow(EditState state, UnaryOperator<MenuRow> change) {
            return place.changingRows(state, rows -> rows.set(index, change.apply(rows.get(index))));
        }
    }
}
