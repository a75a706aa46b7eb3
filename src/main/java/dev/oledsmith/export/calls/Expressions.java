package dev.oledsmith.export.calls;

import dev.oledsmith.design.value.Formula;
import dev.oledsmith.design.value.Operator;
import dev.oledsmith.export.source.Arithmetic;
import dev.oledsmith.export.source.Width;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.SeriesValue;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Spells one function's formulas, and records which values and whether the time went into them. */
final class Expressions extends Arithmetic {
    private final Language language;
    private final Parameters parameters;
    private final Assets assets;
    private final Set<String> used = new HashSet<>();
    private final Set<String> asNumbers = new HashSet<>();
    private boolean timed;

    Expressions(Language language, Parameters parameters, Assets assets) {
        this.language = language;
        this.parameters = parameters;
        this.assets = assets;
    }

    String of(Formula formula) {
        return term(formula).text();
    }

    /** Returns the parameter for a text or a series. */
    String whole(String valueName) {
        used.add(valueName);
        return parameters.id(valueName);
    }

    String allOf(List<Formula> comparisons) {
        return comparisons.stream()
                .map(this::test)
                .collect(Collectors.joining(language == Language.C ? " && " : " and "));
    }

    /** Returns the function's parameters, for its template. */
    Map<String, Object> signature() {
        return JsonWriter.object("parameters", parameters.describe(used, asNumbers), "timed", timed);
    }

    private String test(Formula comparison) {
        if (comparison instanceof Formula.Binary binary
                && binary.left() instanceof Formula.Input input
                && input.value() instanceof FlagValue
                && binary.right().isConstant()) {
            boolean whenSet =
                    Formula.of(1).with(binary.operator(), binary.right()).now() != 0;
            return (whenSet ? "" : language == Language.C ? "!" : "not ") + of(input);
        }
        return of(comparison);
    }

    @Override
    protected Term other(Formula formula) {
        if (formula.isConstant()) {
            return Term.atom(Long.toString(formula.min()), Width.of(formula));
        } else if (formula instanceof Formula.Input input) {
            asNumbers.add(input.name());
            return Term.atom(
                    whole(input.name()) + (input.value() instanceof SeriesValue ? "_now" : ""),
                    input.value() instanceof FlagValue ? Width.SHORT : Width.INT);
        } else if (formula instanceof Formula.Binary binary && binary.operator().compares()) {
            String right = binary.left() instanceof Formula.Input input
                            && binary.right().isConstant()
                    ? parameters.constant(input.name(), binary.right().min())
                    : of(binary.right());
            return Term.comparison(of(binary.left()) + " " + binary.operator().symbol() + " " + right);
        }
        return Term.atom(call(formula), Width.INT);
    }

    @Override
    protected String cast(Width width) {
        return language == Language.C ? "(" + width.cType() + ")" : "";
    }

    @Override
    protected String symbol(Operator operator) {
        return language == Language.PYTHON && operator == Operator.DIVIDED ? "//" : operator.symbol();
    }

    private String call(Formula formula) {
        boolean isC = language == Language.C;
        if (formula instanceof Formula.Lookup lookup) {
            String table = assets.table(lookup.table());
            return isC ? "table_at(" + table + ", " + of(lookup.index()) + ")" : table + "[" + of(lookup.index()) + "]";
        } else if (formula instanceof Formula.Slot slot) {
            return (isC ? "" : "helpers.") + "table_slot(" + assets.ends(slot.ends()) + ", " + of(slot.position())
                    + ")";
        } else if (formula instanceof Formula.Binary extreme) {
            // Arduino's min and max are macros, and plain C has neither.
            String function =
                    !isC ? extreme.operator().symbol() : extreme.operator() == Operator.LEAST ? "at_most" : "at_least";
            return function + "(" + of(extreme.left()) + ", " + of(extreme.right()) + ")";
        }
        timed = true;
        return "now";
    }
}
