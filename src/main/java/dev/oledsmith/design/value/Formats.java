package dev.oledsmith.design.value;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Operator;
import dev.oledsmith.program.TextPart;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What may follow the colon in {@code {name:format}}. */
final class Formats {
    private static final Pattern NUMBER = Pattern.compile("(\\+?)(0?)([1-9]\\d?)?(?:\\.(\\d))?");
    private static final Pattern TIME = Pattern.compile("hh?:mm(:ss)?|mm?:ss");
    private static final Map<Character, Integer> SECONDS = Map.of('h', 3600, 'm', 60, 's', 1);

    private Formats() {}

    static List<TextPart> parts(String name, String format, Values values) {
        Value value = values.value(name, Value.class, "");
        if (format.isEmpty() && value instanceof TextValue text) {
            return List.of(new TextPart.Variable(name, text.length(), text.allowed()));
        }
        Expression.Input input = values.input(name);
        if (format.isEmpty() && value instanceof ChoiceValue choice) {
            return List.of(new TextPart.Label(choice.options(), input));
        } else if (format.isEmpty() && value instanceof FlagValue) {
            return List.of(new TextPart.Label(List.of("off", "on"), input));
        } else if (format.contains("|")) {
            List<String> labels = List.of(format.split("\\|", -1));
            return List.of(new TextPart.Label(labels, input.among(labels.size())));
        } else if (TIME.matcher(format).matches()) {
            return time(input, format);
        }
        return List.of(number(input, format));
    }

    private static TextPart number(Expression.Input input, String format) {
        Matcher spec = NUMBER.matcher(format);
        if (!spec.matches()) {
            throw new UserException(
                    Words.quoted(format) + " is not a format", "Write one like 3, 03, +5.1, mm:ss, h:mm or Off|On.");
        }
        int held = input.range().decimals();
        int shown = spec.group(4) == null ? held : Integer.parseInt(spec.group(4));
        if (shown > held) {
            throw new UserException(
                    "value " + Words.quoted(input.name()) + " has " + Words.counted(held, "decimal") + ", not " + shown,
                    "Show fewer, or give the value more.");
        }
        int width = spec.group(3) == null ? 0 : Integer.parseInt(spec.group(3));
        return new TextPart.Digits(
                rounded(input, powerOfTen(held - shown)),
                shown,
                width,
                !spec.group(2).isEmpty(),
                !spec.group(1).isEmpty());
    }

    /** Rounds halves up. The number is lifted above zero for the division, and lowered again. */
    private static Expression rounded(Expression number, long unit) {
        long lift = unit == 1 ? 0 : Math.max(0, -Math.floorDiv(number.min(), unit));
        return number.plus(lift * unit + unit / 2).with(Operator.DIVIDED, unit).minus(lift);
    }

    /** The value counts seconds. The first field takes all that is above it, so 90 minutes are 90:00. */
    private static List<TextPart> time(Expression.Input input, String format) {
        long perSecond = powerOfTen(input.range().decimals());
        Expression elapsed = input.with(Operator.GREATEST, 0);
        List<TextPart> parts = new ArrayList<>();
        for (String field : format.split(":", -1)) {
            Expression count = elapsed.with(Operator.DIVIDED, perSecond * requireNonNull(SECONDS.get(field.charAt(0))));
            if (!parts.isEmpty()) {
                parts.add(new TextPart.Literal(":"));
                count = count.with(Operator.REMAINDER, 60);
            }
            parts.add(new TextPart.Digits(count, 0, field.length(), true, false));
        }
        return parts;
    }

    private static long powerOfTen(int exponent) {
        return BigInteger.TEN.pow(exponent).longValue();
    }
}
