package dev.oledsmith.io.source;

import dev.oledsmith.io.source.Initialiser.Numeral;
import dev.oledsmith.io.source.Initialiser.Opaque;
import dev.oledsmith.io.source.Initialiser.Pointer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The binary operators of constant expressions. */
final class Operators {
    private static final int MOST_NAMES = 32;
    private static final int MOST_REPEATED = 1 << 20;
    private static final List<String> LEVELS =
            List.of("||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / // %", "**");
    private static final Map<String, Integer> PRECEDENCE = new HashMap<>();

    static {
        for (int level = 0; level < LEVELS.size(); level++) {
            for (String operator : LEVELS.get(level).split(" ", -1)) {
                PRECEDENCE.put(operator, level + 1);
            }
        }
    }

    private Operators() {}

    /** Returns how tightly a token binds, from 1; 0 if it is no binary operator. */
    static int precedence(SourceToken token) {
        return token.kind() == SourceToken.TokenKind.SYMBOL ? PRECEDENCE.getOrDefault(token.text(), 0) : 0;
    }

    static Initialiser apply(String operator, Initialiser left, Initialiser right, MemoryBudget budget) {
        if (left instanceof Numeral a && right instanceof Numeral b) {
            boolean byZero = b.value() == 0 && (operator.startsWith("/") || operator.equals("%"));
            return byZero ? opaque(left, right) : new Numeral(apply(operator, a.value(), b.value()));
        } else if (left instanceof Pointer base
                && right instanceof Numeral step
                && operator.equals("+")
                && !base.subscripted()) {
            return new Pointer(base.name(), base.member(), base.offset() + step.value(), false);
        } else if (left instanceof Aggregate list && right instanceof Aggregate more && operator.equals("+")) {
            append(list, more);
            return list;
        } else if (left instanceof Aggregate list && right instanceof Numeral times && operator.equals("*")) {
            var repeated = new Aggregate(budget, list.isString());
            if (!list.items().stream().allMatch(Numeral.class::isInstance)
                    || times.value() > MOST_REPEATED / (list.size() + 1)) {
                return opaque(left, right);
            }
            for (long i = 0; i < times.value() && list.size() > 0; i++) {
                append(repeated, list);
            }
            return repeated;
        }
        return opaque(left, right);
    }

    static Opaque opaque(Initialiser first, Initialiser second) {
        return new Opaque(Stream.concat(first.names().stream(), second.names().stream())
                .limit(MOST_NAMES)
                .toList());
    }

    static void append(Aggregate list, Aggregate more) {
        for (int i = 0; i < more.size(); i++) {
            list.set(list.size(), more.label(i), more.get(i));
        }
    }

    private static long apply(String operator, long a, long b) {
        return switch (operator) {
            case "|" -> a | b;
            case "^" -> a ^ b;
            case "&" -> a & b;
            case "<<" -> a << b;
            case ">>" -> a >> b;
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            case "**" -> (long) Math.pow((double) a, (double) b);
            case "/" -> a / b;
            case "//" -> Math.floorDiv(a, b);
            case "%" -> a % b;
            default -> holds(operator, a, b) ? 1 : 0;
        };
    }

    private static boolean holds(String operator, long a, long b) {
        return switch (operator) {
            case "||" -> a != 0 || b != 0;
            case "&&" -> a != 0 && b != 0;
            case "==" -> a == b;
            case "!=" -> a != b;
            case "<" -> a < b;
            case ">" -> a > b;
            case "<=" -> a <= b;
            default -> a >= b;
        };
    }
}
