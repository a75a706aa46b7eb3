package dev.oledsmith.design.flow;

import dev.oledsmith.design.value.Formula;
import java.util.List;
import java.util.function.UnaryOperator;

/** An entry of a screen's {@code on}. One with no steps only keeps its key from the menu. */
public record Handler(Trigger trigger, List<Step> steps) {
    public Handler {
        steps = Step.limited(steps);
    }

    public Handler withSteps(UnaryOperator<Step> change) {
        return new Handler(trigger, steps.stream().map(change).toList());
    }

    public Handler withFormulas(UnaryOperator<Formula> change) {
        Trigger changed = trigger instanceof Trigger.When when
                ? new Trigger.When(when.condition().withFormula(change))
                : trigger;
        return new Handler(changed, steps).withSteps(step -> step.withFormulas(change));
    }
}
