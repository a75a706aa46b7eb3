package dev.oledsmith.export.driver;

import dev.oledsmith.design.value.Formula;
import dev.oledsmith.design.value.Operator;
import dev.oledsmith.export.source.Arithmetic;
import dev.oledsmith.export.source.Width;
import dev.oledsmith.value.SeriesValue;

/** Spells formulas over one set of values: {@code v} for the wanted ones, or {@code old} for those on show. */
final class Expressions extends Arithmetic {
    private final DriverState state;

    Expressions(DriverState state) {
        this.state = state;
    }

    /** Spells a formula whose result fits 32 bits, to be passed as an argument. */
    String number(Formula formula) {
        Term term = term(formula);
        return term.width() == Width.LONG
                ? (state.language() == Language.C ? cast(Width.INT) : "(int)") + term.bracketed()
                : term.text();
    }

    /** Spells a comparison as a truth value. */
    String test(Formula comparison) {
        var binary = (Formula.Binary) comparison;
        return term(binary.left()).text() + " " + binary.operator().symbol() + " "
                + term(binary.right()).text();
    }

    @Override
    protected Term other(Formula formula) {
        if (!(formula instanceof Formula.Binary binary)) {
            return Term.atom(leaf(formula), Width.of(formula));
        } else if (binary.operator().compares()) {
            return Term.atom("(" + test(binary) + " ? 1 : 0)", Width.SHORT);
        }
        Term left = term(binary.left());
        Term right = term(binary.right());
        String comparison = left.text() + (binary.operator() == Operator.LEAST ? " < " : " > ") + right.text();
        return Term.atom(
                "(" + comparison + " ? " + left.text() + " : " + right.text() + ")",
                left.width().or(right.width()));
    }

    @Override
    protected String cast(Width width) {
        return state.language() == Language.C ? "(" + width.cType() + ")" : width == Width.LONG ? "(long)" : "";
    }

    private String leaf(Formula formula) {
        if (formula instanceof Formula.Input input) {
            String newest = input.value() instanceof SeriesValue series ? "[" + (series.length() - 1) + "]" : "";
            return state.member(state.fields().field(input.name())) + newest;
        } else if (formula instanceof Formula.Lookup lookup) {
            String table = state.tables().add("NUMBERS", "a needle's positions", Bytes.numbers(lookup.table(), 2));
            return state.language().call("lookup", table, number(lookup.index()));
        } else if (formula instanceof Formula.Slot slot) {
            String table = state.tables().add("ENDS", "when each frame ends", Bytes.numbers(slot.ends(), 4));
            return state.language().call("slot", table, number(slot.position()));
        } else if (formula instanceof Formula.Time) {
            return state.member("time");
        }
        return formula.now() + (state.language() == Language.JAVA && Width.of(formula) == Width.LONG ? "L" : "");
    }
}
