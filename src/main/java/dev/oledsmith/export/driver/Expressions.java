package dev.oledsmith.export.driver;

import dev.oledsmith.design.value.Formula;
import dev.oledsmith.design.value.Operator;
import java.util.List;

/** Spells formulas in C or Java, widening the arithmetic only where their bounds need it. */
public final class Expressions {
    private static final int ATOM = 3;
    private static final int PRODUCT = 2;
    private static final int SUM = 1;

    private final Language language;
    private final Names names;

    /** Spells the parts that depend on the target. Each gives a signed type that holds its bounds, or a {@code uint8_t}. */
    public interface Names {
        String input(Formula.Input input);

        String time();

        String lookup(List<Integer> table, String index);

        String slot(List<Integer> ends, String position);
    }

    private record Spelled(String text, int precedence, Width width) {
        String within(int outer) {
            return precedence < outer ? "(" + text + ")" : text;
        }
    }

    public Expressions(Language language, Names names) {
        this.language = language;
        this.names = names;
    }

    /** Spells a formula whose result fits 32 bits, to be passed as an argument. */
    public String number(Formula formula) {
        Spelled spelled = spell(formula);
        return spelled.width() == Width.LONG
                ? "(" + (language == Language.C ? Width.INT.cType() : "int") + ")" + spelled.within(ATOM)
                : spelled.text();
    }

    /** Spells a formula as a truth value that can stand beside {@code &&} or {@code ||}. */
    public String test(Formula formula) {
        return formula instanceof Formula.Binary binary && binary.operator().compares()
                ? spell(binary.left()).within(SUM) + " " + binary.operator().symbol() + " "
                        + spell(binary.right()).within(SUM)
                : spell(formula).within(SUM) + " != 0";
    }

    private Spelled spell(Formula formula) {
        if (formula instanceof Formula.Binary binary) {
            return binary.operator().compares()
                    ? new Spelled("(" + test(binary) + " ? 1 : 0)", ATOM, Width.SHORT)
                    : arithmetic(binary);
        }
        String text;
        if (formula instanceof Formula.Input input) {
            text = names.input(input);
        } else if (formula instanceof Formula.Lookup lookup) {
            text = names.lookup(lookup.table(), number(lookup.index()));
        } else if (formula instanceof Formula.Slot slot) {
            text = names.slot(slot.ends(), number(slot.position()));
        } else if (formula instanceof Formula.Time) {
            text = names.time();
        } else {
            text = formula.now() + (language == Language.JAVA && Width.of(formula) == Width.LONG ? "L" : "");
        }
        return new Spelled(text, ATOM, Width.of(formula));
    }

    private Spelled arithmetic(Formula.Binary binary) {
        Spelled left = spell(binary.left());
        Spelled right = spell(binary.right());
        Operator operator = binary.operator();
        Width natural = left.width().or(right.width());
        if (operator == Operator.LEAST || operator == Operator.GREATEST) {
            String first = left.within(SUM);
            String second = right.within(SUM);
            String comparison = first + (operator == Operator.LEAST ? " < " : " > ") + second;
            return new Spelled("(" + comparison + " ? " + first + " : " + second + ")", ATOM, natural);
        }
        int precedence = operator == Operator.PLUS || operator == Operator.MINUS ? SUM : PRODUCT;
        Width needed = natural.or(Width.of(binary));
        String cast =
                needed == natural ? "" : language == Language.C ? needed.cType() : needed == Width.LONG ? "long" : "";
        String start = cast.isEmpty() ? left.within(precedence) : "(" + cast + ")" + left.within(ATOM);
        return new Spelled(start + " " + operator.symbol() + " " + right.within(precedence + 1), precedence, needed);
    }
}
