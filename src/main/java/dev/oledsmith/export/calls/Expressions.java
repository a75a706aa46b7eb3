package dev.oledsmith.export.calls;

import dev.oledsmith.design.value.FlagValue;
import dev.oledsmith.design.value.Formula;
import dev.oledsmith.design.value.Operator;
import dev.oledsmith.design.value.SeriesValue;
import dev.oledsmith.io.JsonWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Spells one function's formulas, and records which values and whether the time went into them. */
final class Expressions {
    private static final int ATOM = 4;

    private final Language language;
    private final Parameters parameters;
    private final Assets assets;
    private final Set<String> used = new HashSet<>();
    private final Set<String> asNumbers = new HashSet<>();
    private boolean timed;

    /** @param bits how wide its type is in C at the least; an {@code int} has 16 on AVR */
    private record Term(String text, int precedence, int bits) {
        String within(int outer) {
            return precedence < outer ? "(" + text + ")" : text;
        }
    }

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

    private Term term(Formula formula) {
        if (formula.isConstant()) {
            return new Term(Long.toString(formula.min()), ATOM, bitsFor(formula));
        } else if (formula instanceof Formula.Input input) {
            asNumbers.add(input.name());
            return new Term(
                    whole(input.name()) + (input.value() instanceof SeriesValue ? "_now" : ""),
                    ATOM,
                    input.value() instanceof FlagValue ? 16 : 32);
        } else if (formula instanceof Formula.Lookup lookup) {
            String table = assets.table(lookup.table());
            return new Term(
                    language == Language.C
                            ? "table_at(" + table + ", " + of(lookup.index()) + ")"
                            : table + "[" + of(lookup.index()) + "]",
                    ATOM,
                    32);
        } else if (formula instanceof Formula.Slot slot) {
            return new Term(
                    (language == Language.C ? "" : "helpers.") + "table_slot(" + assets.ends(slot.ends()) + ", "
                            + of(slot.position()) + ")",
                    ATOM,
                    32);
        } else if (formula instanceof Formula.Binary binary) {
            return binary(binary);
        }
        timed = true;
        return new Term("now", ATOM, 32);
    }

    private Term binary(Formula.Binary formula) {
        Operator operator = formula.operator();
        Term left = term(formula.left());
        Term right = term(formula.right());
        if (operator == Operator.LEAST || operator == Operator.GREATEST) {
            // Arduino's min and max are macros, and plain C has neither.
            String function = language == Language.PYTHON
                    ? operator.symbol()
                    : operator == Operator.LEAST ? "at_most" : "at_least";
            return new Term(function + "(" + left.text() + ", " + right.text() + ")", ATOM, 32);
        }
        if (operator.compares()) {
            String other = formula.left() instanceof Formula.Input input
                            && formula.right().isConstant()
                    ? parameters.constant(input.name(), formula.right().min())
                    : right.within(2);
            return new Term(left.within(2) + " " + operator.symbol() + " " + other, 1, 16);
        }
        int precedence = operator == Operator.PLUS || operator == Operator.MINUS ? 2 : 3;
        int bits = Math.max(left.bits(), right.bits());
        boolean widen = language == Language.C && bitsFor(formula) > bits;
        String first = widen ? "(int" + bitsFor(formula) + "_t)" + left.within(ATOM) : left.within(precedence);
        String symbol = language == Language.PYTHON && operator == Operator.DIVIDED ? "//" : operator.symbol();
        return new Term(
                first + " " + symbol + " " + right.within(precedence + 1),
                precedence,
                Math.max(bits, bitsFor(formula)));
    }

    private static int bitsFor(Formula formula) {
        long largest = Math.max(formula.max(), ~formula.min());
        return largest <= Short.MAX_VALUE ? 16 : largest <= Integer.MAX_VALUE ? 32 : 64;
    }
}
