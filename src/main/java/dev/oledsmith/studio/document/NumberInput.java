package dev.oledsmith.studio.document;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what is typed into number fields: numbers in decimal or as 0x3C, with {@code + - * /} and brackets. */
public final class NumberInput {
    private static final int LONGEST = 200;
    private static final Pattern NUMBER = Pattern.compile("0x(\\p{XDigit}+)|\\d+\\.?\\d*|\\.\\d+");

    private final String typed;
    private final String text;
    private int at;

    private NumberInput(String typed) {
        this.typed = typed;
        this.text = Words.lower(typed).replace('−', '-').replace('×', '*');
    }

    /** Reads a whole number. The result of a sum is rounded to the nearest; a plain fraction is refused. */
    public static int parse(String typed) {
        BigDecimal number = evaluate(typed);
        try {
            return (isPlain(typed) ? number : number.setScale(0, RoundingMode.HALF_UP)).intValueExact();
        } catch (ArithmeticException e) {
            throw new UserException(
                    Words.quoted(typed) + " is not a whole number that fits 32 bits",
                    "Type one like 57, or a sum like 64-7.");
        }
    }

    /** Returns a sum's result, rounded to some decimals, and a plain number as it is. */
    public static String worked(String typed, int decimals) {
        return isPlain(typed)
                ? typed
                : evaluate(typed).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }

    public static BigDecimal evaluate(String typed) {
        var input = new NumberInput(typed);
        if (typed.length() > LONGEST) {
            throw input.refusal();
        }
        BigDecimal result = input.sum();
        if (!input.text.substring(input.at).isBlank()) {
            throw input.refusal();
        }
        return result;
    }

    private static boolean isPlain(String typed) {
        return typed.strip().matches("[-+−]?[\\d.]+");
    }

    private BigDecimal sum() {
        BigDecimal result = product();
        while (true) {
            if (takes('+')) {
                result = result.add(product());
            } else if (takes('-')) {
                result = result.subtract(product());
            } else {
                return result;
            }
        }
    }

    private BigDecimal product() {
        BigDecimal result = operand();
        while (true) {
            if (takes('*')) {
                result = result.multiply(operand());
            } else if (takes('/')) {
                BigDecimal divisor = operand();
                if (divisor.signum() == 0) {
                    throw new UserException(Words.quoted(typed) + " divides by zero", "Divide by another number.");
                }
                result = result.divide(divisor, MathContext.DECIMAL64);
            } else {
                return result;
            }
        }
    }

    private BigDecimal operand() {
        if (takes('-')) {
            return operand().negate();
        } else if (takes('+')) {
            return operand();
        } else if (takes('(')) {
            BigDecimal inner = sum();
            if (!takes(')')) {
                throw refusal();
            }
            return inner;
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (!number.lookingAt()) {
            throw refusal();
        }
        at = number.end();
        return number.group(1) == null
                ? new BigDecimal(number.group())
                : new BigDecimal(new BigInteger(number.group(1), 16));
    }

    /** Skips spaces, and then the symbol if that is next. */
    private boolean takes(char symbol) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        boolean found = at < text.length() && text.charAt(at) == symbol;
        at += found ? 1 : 0;
        return found;
    }

    private UserException refusal() {
        return new UserException(Words.quoted(typed) + " is not a number", "Type one like 57, or a sum like 64-7.");
    }
}
