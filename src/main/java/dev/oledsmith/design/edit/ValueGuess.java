package dev.oledsmith.design.edit;

import dev.oledsmith.io.Words;
import dev.oledsmith.value.NumberValue;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Guesses a new value's type and range from its name and from the format that it is shown in. */
final class ValueGuess {
    private static final Map<String, Value> BY_WORD = Stream.of(
                    Map.entry("temperature temp celsius", number("-40", "125", "21")),
                    Map.entry("humidity percent level battery progress volume brightness", ValueType.INT.example()),
                    Map.entry("volt volts voltage vbat vcc", number("0.00", "30.00", "3.70")),
                    Map.entry("amp amps current", number("0.00", "10.00", "1.25")),
                    Map.entry("pressure hpa", number("300", "1100", "1013")),
                    Map.entry("rpm count counter steps ppm watts power score", number("0", "9999", "1200")),
                    Map.entry("angle heading", number("0", "359", "90")),
                    Map.entry("rssi dbm", number("-120", "0", "-67")),
                    Map.entry("hour hours", number("0", "23", "12")),
                    Map.entry("minute minutes second seconds", number("0", "59", "30")),
                    Map.entry("day", number("1", "31", "24")),
                    Map.entry("month", number("1", "12", "10")),
                    Map.entry("year", number("2000", "2099", "2030")),
                    Map.entry("name title message text label artist ssid", ValueType.TEXT.example()),
                    Map.entry("mode state status", ValueType.ENUM.example()),
                    Map.entry("enabled alarm connected charging", ValueType.BOOL.example()))
            .flatMap(entry -> Stream.of(entry.getKey().split(" ")).map(word -> Map.entry(word, entry.getValue())))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    private static final Pattern DIGITS = Pattern.compile("\\+?0?([1-6])?(?:\\.([0-6]))?");

    private ValueGuess() {}

    static String nameFor(ValueType type) {
        return switch (type) {
            case LIST -> "files";
            case INT -> "level";
            case DECIMAL -> "reading";
            case BOOL -> "enabled";
            case ENUM -> "mode";
            case TEXT -> "message";
            case SERIES -> "history";
        };
    }

    /** The last word that is known decides, as in {@code battery_volts}. A format overrules a name that it does not suit. */
    static Value of(String name, String format) {
        Optional<Value> named = Pattern.compile("[_\\-\\d]+|(?<=\\p{Ll})(?=\\p{Lu})")
                .splitAsStream(name)
                .map(word -> BY_WORD.get(Words.lower(word)))
                .filter(Objects::nonNull)
                .reduce((earlier, later) -> later);
        if (format.isEmpty()) {
            return named.orElse(ValueType.INT.example());
        } else if (format.contains("|")) {
            List<String> labels = List.of(format.split("\\|", -1));
            return labels.size() == 2
                    ? ValueType.BOOL.example()
                    : number("0", Integer.toString(labels.size() - 1), "0");
        } else if (format.matches("0?[1-7]?[xX]")) {
            int digits = format.matches("0?[xX]") ? 2 : format.charAt(format.length() - 2) - '0';
            return number("0", Integer.toString((1 << (4 * digits)) - 1), "10");
        } else if (format.contains(":")) {
            return format.startsWith("h") ? number("0", "86399", "45240") : number("0", "5999", "205");
        }
        Matcher digits = DIGITS.matcher(format);
        if (!digits.matches()) {
            return ValueType.INT.example();
        }
        int decimals = digits.group(2) == null ? 0 : Integer.parseInt(digits.group(2));
        NumberValue number = named.filter(NumberValue.class::isInstance)
                .map(NumberValue.class::cast)
                .orElseGet(() -> digits.group(1) == null || decimals > 0
                        ? number("0", "100", "60")
                        : number("0", "9".repeat(Integer.parseInt(digits.group(1))), "7"));
        // More decimals than this could take a range past 32 bits.
        return number.withRange(number.range()
                .withDecimals(Math.max(Math.min(decimals, 5), number.range().decimals())));
    }

    private static NumberValue number(String min, String max, String sample) {
        Range range = Range.of(min, max, new BigDecimal(sample).scale());
        return new NumberValue(range, range.parse(sample));
    }
}
