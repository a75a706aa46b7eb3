package dev.oledsmith.export.calls;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.design.Design;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.Words;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.NumberValue;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The project's values as parameters of its functions. */
final class Parameters {
    /** What generated functions and the libraries' headers name themselves. */
    private static final Pattern IN_USE = Pattern.compile(
            "u8g2.*|gfx|fb|text|end|now|time_ms|assets|helpers|min|max|len|range|str|list|unix|linux|errno"
                    + "|std(in|out|err)|word|byte|boolean|clamp|prepare|at_(least|most)|(draw|fill|put|table|text|pgm|strcpy|memcpy)_.*|co_.*|char\\d+_t|const.*|static_assert|thread_local|typeof");

    private final Language language;
    private final Map<String, Value> values;
    private final Map<String, String> ids = new HashMap<>();
    private final Map<String, List<String>> options = new LinkedHashMap<>();

    Parameters(Design design, Language language, Identifiers names) {
        this.language = language;
        this.values = design.library().values();
        String prefix = Identifiers.libraryPrefix(design.name());
        var optionNames = new Identifiers();
        Stream.of("ink on", "ink off", "ink xor").forEach(name -> optionNames.claim(name, ""));
        values.forEach((name, value) -> {
            String plain = Identifiers.snakeCase(name, "value");
            boolean taken =
                    Identifiers.isReserved(plain) || IN_USE.matcher(plain).matches() || plain.startsWith(prefix + "_");
            ids.put(name, names.claim(taken ? "value " + plain : plain, "value", "_count", "_now"));
            if (value instanceof ChoiceValue choice) {
                options.put(
                        name,
                        IntStream.range(0, choice.options().size())
                                .mapToObj(index -> Identifiers.snakeCase(
                                                        "x " + choice.options().get(index), "")
                                                .substring(1)
                                                .isEmpty()
                                        ? "" + index
                                        : choice.options().get(index))
                                .map(option -> Words.upper((language == Language.C ? prefix + "_" : "")
                                        + optionNames.claim(plain + " " + option, "option")))
                                .toList());
            }
        });
    }

    String id(String name) {
        return requireNonNull(ids.get(name));
    }

    /** Returns the constant for an enumeration's option, or else the number. */
    String constant(String name, long number) {
        List<String> named = options.getOrDefault(name, List.of());
        return number >= 0 && number < named.size() ? named.get((int) number) : Long.toString(number);
    }

    /** Returns the C type of every series' samples, so that one helper plots them all. */
    String sampleType() {
        return values.values().stream()
                        .allMatch(value -> !(value instanceof SeriesValue series)
                                || (series.range().min() >= Short.MIN_VALUE
                                        && series.range().max() <= Short.MAX_VALUE))
                ? "int16_t"
                : "int32_t";
    }

    List<Map<String, Object>> enums() {
        return options.entrySet().stream()
                .map(entry -> JsonWriter.object(
                        "label",
                        Language.remark(entry.getKey()),
                        "options",
                        IntStream.range(0, entry.getValue().size())
                                .mapToObj(index ->
                                        Map.of("symbol", entry.getValue().get(index), "number", index))
                                .toList()))
                .toList();
    }

    /** Describes the values that a function uses, in the project's order; {@code asNumbers} are those in formulas. */
    List<Map<String, Object>> describe(Set<String> used, Set<String> asNumbers) {
        return values.entrySet().stream()
                .filter(entry -> used.contains(entry.getKey()))
                .map(entry -> describe(entry.getKey(), entry.getValue(), asNumbers.contains(entry.getKey())))
                .toList();
    }

    private Map<String, Object> describe(String name, Value value, boolean asNumber) {
        Map<String, Object> model = JsonWriter.object(
                "id",
                id(name),
                "isText",
                value instanceof TextValue,
                "isFlag",
                value instanceof FlagValue,
                "isSeries",
                value instanceof SeriesValue,
                "isNumber",
                value instanceof NumberValue || value instanceof ChoiceValue,
                "isOption",
                value instanceof ChoiceValue,
                "newest",
                asNumber);
        if (value instanceof TextValue text) {
            model.put("sample", language.string(text.sample()));
            model.put(
                    "about",
                    "up to " + Words.counted(text.length(), "character") + " out of \""
                            + Language.remark(text.characters()) + "\"");
        } else if (value instanceof Scalar scalar) {
            Range range = scalar.range();
            String about = constant(name, range.min()) + " to " + constant(name, range.max())
                    + (range.decimals() == 0 ? "" : ", in steps of " + range.text(1));
            model.putAll(Map.of(
                    "min", range.min(), "max", range.max(), "sample", constant(name, scalar.sample()), "about", about));
            if (value instanceof FlagValue flag) {
                model.putAll(Map.of(
                        "sample",
                        language == Language.C ? "" + flag.on() : Words.capitalised("" + flag.on()),
                        "about",
                        "true or false"));
            } else if (value instanceof SeriesValue series) {
                model.put("sample", SourceText.list(series.samples().stream().mapToInt(Integer::intValue)));
                model.put("count", series.samples().size());
                model.put("hasSamples", !series.samples().isEmpty());
                model.put("about", "oldest first, the last " + series.length() + " are drawn; each " + about);
            }
        }
        return model;
    }
}
