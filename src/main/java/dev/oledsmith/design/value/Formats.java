package dev.oledsmith.design.value;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.GlyphRun;
import dev.oledsmith.program.Operator;
import dev.oledsmith.program.TextPart;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What may follow the colon in {@code {expression:format}}. */
final class Formats {
    private static final Pattern NUMBER = Pattern.compile("(\\+?)(0?)([1-9]\\d?)?(?:\\.(\\d))?");
    private static final Pattern HEX = Pattern.compile("(0?)([1-9]\\d?)?([xX])");
    private static final Pattern TIME = Pattern.compile("hh?:mm(:ss)?|mm?:ss");
    private static final Map<Character, Integer> SECONDS = Map.of('h', 3600, 'm', 60, 's', 1);
    private static final int RADIX = 16;

    private Formats() {}

    /** While a value in it is not known, that value's placeholder stands for it all. */
    static List<TextPart> parts(Formula formula, String format, Values values) {
        return formula.compiled(values, (compiler, tree) -> {
            List<TextPart> parts = format.isEmpty() ? words(formula, values) : List.of();
            parts = parts.isEmpty() ? formatted(formula, compiler.number(tree), format, values) : parts;
            for (String name : compiler.uncertain(tree).toList()) {
                var placeholder = new TextPart.Literal(values.translatedLabel(
                        values.settings(name).placeholder().orElseThrow()));
                parts = TextPart.oneOf(
                        values.known(name), List.of(new GlyphRun(List.of(placeholder)), new GlyphRun(parts)));
            }
            return parts;
        });
    }

    /** Returns nothing for what is shown as a number. */
    private static List<TextPart> words(Formula formula, Values values) {
        String name = formula.source().strip();
        Value value = values.value(name).orElse(null);
        if (value instanceof TextValue text) {
            return List.of(new TextPart.Variable(name, text.length(), text.allowed()));
        } else if (value instanceof ListValue list) {
            return List.of(new TextPart.ListItem(
                    name, list.item().length(), list.item().allowed(), values.input(name)));
        } else if (value instanceof ChoiceValue) {
            return List.of(new TextPart.Label(values.shownOptions(name), values.input(name)));
        }
        return value instanceof FlagValue
                ? List.of(new TextPart.Label(
                        List.of(values.translatedLabel("off"), values.translatedLabel("on")), values.input(name)))
                : List.of();
    }

    private static List<TextPart> formatted(Formula formula, Fraction number, String format, Values values) {
        Matcher hex = HEX.matcher(format);
        if (format.contains("|")) {
            List<String> written = List.of(format.split("\\|", -1));
            List<String> labels = formula.source().strip().equals(Values.LANGUAGE)
                    ? values.forLanguages(written)
                    : written.stream().map(values::translatedLabel).toList();
            Expression units = formula.requireFit(number.rounded(number.decimals()));
            return List.of(new TextPart.Label(labels, units.among(labels.size())));
        } else if (TIME.matcher(format).matches()) {
            return time(formula.requireFit(number.rounded(number.decimals())), number.decimals(), format);
        } else if (hex.matches() && number.decimals() > 0) {
            throw new UserException(
                    Words.quoted(formula.source()) + " has decimals", "Use hexadecimal for whole numbers.");
        }
        return hex.matches()
                ? hex(formula.requireFit(number.numerator()), hex)
                : List.of(number(formula, number, format));
    }

    private static TextPart number(Formula formula, Fraction number, String format) {
        Matcher spec = NUMBER.matcher(format);
        if (!spec.matches()) {
            throw new UserException(
                    Words.quoted(format) + " is not a format",
                    "Write one like 3, 03, +5.1, 04X, mm:ss, h:mm or Off|On.");
        }
        int held = formula.isName() || number.decimals() == 0 ? number.decimals() : Range.MOST_DECIMALS;
        int shown = spec.group(4) == null ? number.decimals() : Integer.parseInt(spec.group(4));
        if (shown > held) {
            throw new UserException(
                    (formula.isName() ? "value " : "") + Words.quoted(formula.source()) + " has "
                            + Words.counted(held, "decimal") + ", not " + shown,
                    formula.isName()
                            ? "Show fewer, or give the value more."
                            : "Show fewer, or use a number like 10.0 in it.");
        }
        int width = spec.group(3) == null ? 0 : Integer.parseInt(spec.group(3));
        return new TextPart.Digits(
                formula.requireFit(number.rounded(shown)),
                shown,
                width,
                !spec.group(2).isEmpty(),
                !spec.group(1).isEmpty());
    }

    /** Each place is a label, so no runtime needs a second radix. A negative number shows its 32 bits, as in C. */
    private static List<TextPart> hex(Expression number, Matcher spec) {
        Expression bits = number.with(Operator.BELOW, 0)
                .choosing(number.plus(1L << Integer.SIZE), number)
                .with(Operator.GREATEST, 0)
                .with(Operator.LEAST, 0xFFFF_FFFFL);
        int width = spec.group(2) == null ? 0 : Integer.parseInt(spec.group(2));
        int places = Long.toHexString(bits.max()).length();
        String pad = spec.group(1).isEmpty() ? " " : "0";
        String digits = spec.group(3).equals("x") ? "0123456789abcdef" : "0123456789ABCDEF";
        List<TextPart> parts = new ArrayList<>();
        if (width > places) {
            parts.add(new TextPart.Literal(pad.repeat(width - places)));
        }
        for (int place = places - 1; place >= 0; place--) {
            long unit = 1L << (4 * place);
            List<String> labels = new ArrayList<>(List.of(digits.split("")));
            Expression digit = bits.with(Operator.DIVIDED, unit).with(Operator.REMAINDER, RADIX);
            if (place > 0 && !(place < width && pad.equals("0"))) {
                labels.add(place < width ? pad : "");
                digit = bits.with(Operator.AT_LEAST, unit).choosing(digit, Expression.of(RADIX));
            }
            parts.add(new TextPart.Label(labels, digit));
        }
        return parts;
    }

    /** The number counts seconds. The first field takes all that is above it, so 90 minutes are 90:00. */
    private static List<TextPart> time(Expression number, int decimals, String format) {
        long perSecond = Range.powerOfTen(decimals);
        Expression elapsed = number.with(Operator.GREATEST, 0);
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
}
