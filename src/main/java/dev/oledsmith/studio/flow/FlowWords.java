package dev.oledsmith.studio.flow;

import dev.oledsmith.design.edit.FlowEdits;
import dev.oledsmith.design.flow.MenuRow;
import dev.oledsmith.design.flow.Step;
import dev.oledsmith.design.flow.Trigger;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.io.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** How triggers are worded for the user. */
final class FlowWords {
    private static final int SECOND = 1000;
    private static final int MINUTE = 60 * SECOND;

    private FlowWords() {}

    static String trigger(Trigger trigger) {
        if (trigger instanceof Trigger.LongPress held) {
            return "Hold " + held.key();
        } else if (trigger instanceof Trigger.Idle idle) {
            return "Idle " + duration(idle.milliseconds());
        } else if (trigger instanceof Trigger.When when) {
            return "When " + when.condition().source();
        }
        return "Press " + trigger.source();
    }

    static String icon(Trigger trigger) {
        return trigger instanceof Trigger.Idle
                ? "timer-outline"
                : trigger instanceof Trigger.When ? "flash-outline" : "gesture-tap-button";
    }

    static String duration(int milliseconds) {
        return milliseconds % MINUTE == 0 ? milliseconds / MINUTE + " min" : seconds(milliseconds) + " s";
    }

    static String seconds(int milliseconds) {
        return BigDecimal.valueOf(milliseconds, 3).stripTrailingZeros().toPlainString();
    }

    static String steps(List<Step> steps) {
        return steps.stream().map(Step::source).collect(Collectors.joining(", "));
    }

    /** Returns a row that does one thing, labelled to suit. */
    static MenuRow row(Step step) {
        String name = step instanceof Step.Emit emit
                ? emit.event()
                : step instanceof Step.Assign assign
                        ? assign.value()
                        : FlowEdits.destination(step).orElse(step.source());
        return MenuRow.doing(label(name), List.of(step));
    }

    /** Makes a row's label of the name of a value or a screen. */
    static String label(String name) {
        return TextTemplate.literal(Words.capitalised(name.replaceAll("[-_]+", " ")))
                .source();
    }
}
