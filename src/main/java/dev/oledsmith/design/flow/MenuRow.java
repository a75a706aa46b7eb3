package dev.oledsmith.design.flow;

import dev.oledsmith.design.value.Condition;
import dev.oledsmith.design.value.Formula;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.design.value.Values;
import dev.oledsmith.io.Json;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.UserException;
import dev.oledsmith.program.Expression;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A row of a menu.
 *
 * @param label a {@link TextTemplate}
 * @param edit the value that it shows and edits; empty if none
 * @param list the list that it stands for, once for each item; empty if none
 * @param steps what selecting it does
 */
public record MenuRow(String label, Condition when, String edit, String list, List<Step> steps) {
    private static final int LONGEST_LABEL = 1000;

    public MenuRow {
        steps = Step.limited(steps);
        if (label.length() > LONGEST_LABEL) {
            throw new UserException("the label is too long", "Use at most " + LONGEST_LABEL + " characters.");
        } else if (!edit.isEmpty() && !(steps.isEmpty() && list.isEmpty())) {
            throw new UserException("a row that has \"edit\" can have no \"do\" or \"list\"", "Make it two rows.");
        }
    }

    public static MenuRow editing(String label, String value) {
        return new MenuRow(label, Condition.ALWAYS, value, "", List.of());
    }

    public static MenuRow doing(String label, List<Step> steps) {
        return new MenuRow(label, Condition.ALWAYS, "", "", steps);
    }

    public static MenuRow read(Json json) {
        json.allowing("label", "when", "edit", "list", "do");
        String list = json.find("list").map(Json::asText).orElse("");
        String label = list.isEmpty() || json.find("label").isPresent()
                ? json.get("label").asText()
                : "{" + list + "}";
        String when = json.find("when").map(Json::asText).orElse("");
        String edit = json.find("edit").map(Json::asText).orElse("");
        List<Step> steps = json.find("do").map(Step::read).orElse(List.of());
        return json.placed(() -> new MenuRow(label, new Condition(when), edit, list, steps));
    }

    /** Returns a value for {@link JsonWriter}. */
    public Object write() {
        return JsonWriter.object(
                "label", label,
                "when", when.isEmpty() ? null : when.source(),
                "edit", edit.isEmpty() ? null : edit,
                "list", list.isEmpty() ? null : list,
                "do", steps.isEmpty() ? null : Step.write(steps));
    }

    public MenuRow withLabel(String other) {
        return new MenuRow(other, when, edit, list, steps);
    }

    public MenuRow withWhen(Condition other) {
        return new MenuRow(label, other, edit, list, steps);
    }

    public MenuRow withSteps(UnaryOperator<Step> change) {
        return new MenuRow(label, when, edit, list, steps.stream().map(change).toList());
    }

    public MenuRow withFormulas(UnaryOperator<Formula> change) {
        UnaryOperator<String> name =
                old -> old.isEmpty() ? old : change.apply(new Formula(old)).source();
        return new MenuRow(
                        new TextTemplate(label).withFormulas(change).source(),
                        when.withFormula(change),
                        name.apply(edit),
                        name.apply(list),
                        steps)
                .withSteps(step -> step.withFormulas(change));
    }

    /** Returns how many entries it has: one or its list's, and none while it is hidden. */
    public Expression count(Values values) {
        Expression entries = list.isEmpty() ? Expression.of(1) : new Formula(list + ".count").level(values);
        return when.truth(values).choosing(entries, Expression.of(0));
    }
}
