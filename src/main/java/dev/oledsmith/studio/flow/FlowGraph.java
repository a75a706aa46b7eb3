package dev.oledsmith.studio.flow;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.edit.ActionSlot;
import dev.oledsmith.design.edit.FlowEdits;
import dev.oledsmith.design.edit.MenuPlace;
import dev.oledsmith.design.flow.Handler;
import dev.oledsmith.design.flow.MenuRow;
import dev.oledsmith.design.flow.Step;
import dev.oledsmith.design.flow.Trigger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * The ways between a design's screens.
 *
 * @param exits for each screen, the triggers and rows that leave it
 */
record FlowGraph(List<List<ScreenExit>> exits, List<FlowArrow> arrows) {
    /**
     * An action that leaves a screen.
     *
     * @param step its index among the actions of its slot
     * @param broken whether it names a screen that the design lacks
     */
    record ScreenExit(String label, String icon, ActionSlot slot, int step, boolean broken) {}

    static FlowGraph of(Design design) {
        List<List<ScreenExit>> exits = IntStream.range(0, design.screens().size())
                .mapToObj(screen -> exitsOf(design, ScreenId.screen(screen)))
                .toList();
        List<FlowArrow> arrows = new ArrayList<>();
        Map<Integer, Set<Integer>> openers = new HashMap<>();
        forEachExit(design, exits, (place, step) -> {
            int to = FlowEdits.destinationIndex(design, step);
            if (to >= 0) {
                arrows.add(new FlowArrow(place.from(), place.exit(), to, false));
            }
            if (to >= 0 && step instanceof Step.Open) {
                openers.computeIfAbsent(to, screen -> new TreeSet<>()).add(place.from());
            }
        });
        forEachExit(design, exits, (place, step) -> {
            if (step instanceof Step.Back) {
                openers.getOrDefault(place.from(), Set.of())
                        .forEach(opener -> arrows.add(new FlowArrow(place.from(), place.exit(), opener, true)));
            }
        });
        return new FlowGraph(exits, arrows);
    }

    private record ExitPlace(int from, int exit) {}

    private static void forEachExit(Design design, List<List<ScreenExit>> exits, BiConsumer<ExitPlace, Step> visitor) {
        for (int from = 0; from < exits.size(); from++) {
            for (int index = 0; index < exits.get(from).size(); index++) {
                ScreenExit exit = exits.get(from).get(index);
                visitor.accept(
                        new ExitPlace(from, index), exit.slot().steps(design).get(exit.step()));
            }
        }
    }

    private static List<ScreenExit> exitsOf(Design design, ScreenId screen) {
        List<ScreenExit> exits = new ArrayList<>();
        MenuPlace.on(design, screen).ifPresent(place -> {
            List<MenuRow> rows = place.menu(design).rows();
            for (int i = 0; i < rows.size(); i++) {
                exits.addAll(
                        leaving(design, rows.get(i).label(), "format-list-bulleted", new ActionSlot.OfRow(place, i)));
            }
        });
        List<Handler> handlers = design.screen(screen).on();
        for (int i = 0; i < handlers.size(); i++) {
            Trigger trigger = handlers.get(i).trigger();
            exits.addAll(leaving(
                    design, FlowWords.trigger(trigger), FlowWords.icon(trigger), new ActionSlot.OfTrigger(screen, i)));
        }
        return exits;
    }

    private static List<ScreenExit> leaving(Design design, String label, String icon, ActionSlot slot) {
        List<Step> steps = slot.steps(design);
        List<ScreenExit> exits = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            boolean named = FlowEdits.destination(steps.get(i)).isPresent();
            if (named || steps.get(i) instanceof Step.Back) {
                exits.add(new ScreenExit(
                        label, icon, slot, i, named && FlowEdits.destinationIndex(design, steps.get(i)) < 0));
            }
        }
        return exits;
    }
}
