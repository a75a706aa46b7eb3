package dev.oledsmith.export.driver;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.export.source.Width;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a driver keeps each value, and what its API calls it. */
final class Fields {
    /** The driver's own constants, which no screen or option may take. */
    private static final List<String> RESERVED =
            List.of("width", "height", "pages", "i2c_address", "clock_hz", "no_screen");

    private final Map<String, Value> values;
    private final Map<String, String> identifiers = new HashMap<>();
    private final Identifiers constants = new Identifiers();

    Fields(Map<String, Value> values) {
        this.values = values;
        var taken = new Identifiers();
        values.keySet().forEach(name -> identifiers.put(name, taken.claim(name, "value")));
        RESERVED.forEach(name -> constants.claim(name, name));
    }

    /** Takes a new constant's name, in lower case. */
    String claimConstant(String group, String name) {
        return constants.claim(group + " " + name, group);
    }

    /** The prefix keeps a value's name apart from keywords and macros. */
    String field(String name) {
        return "v_" + requireNonNull(identifiers.get(name));
    }

    /** Returns the field that counts a series' samples. */
    String count(String name) {
        return "n_" + requireNonNull(identifiers.get(name));
    }

    Value value(String name) {
        return requireNonNull(values.get(name));
    }

    /** Returns the C type that all series share. */
    String sampleType() {
        return cType(allSamples());
    }

    /** Returns the bytes of one set of values on an AVR, which pads nothing. */
    int bytes(int characterBytes) {
        return values.values().stream()
                .mapToInt(value -> value instanceof TextValue text
                        ? text.length() * characterBytes
                        : value instanceof SeriesValue series
                                ? 1 + series.length() * bytes(allSamples())
                                : bytes(((Scalar) value).range()))
                .sum();
    }

    List<Object> model(Lettering lettering, Tables tables) {
        List<Object> models = new ArrayList<>();
        Set<String> methods = new HashSet<>();
        values.forEach((name, value) -> {
            String id = requireNonNull(identifiers.get(name));
            String camel = Words.unique(
                    Stream.of(id.split("_")).map(Words::capitalised).collect(Collectors.joining()),
                    "",
                    methods::contains);
            methods.add(camel);
            Map<String, Object> model =
                    JsonWriter.object("id", id, "Name", camel, "field", field(name), "count", count(name));
            model.putAll(JsonWriter.object(
                    "label",
                    SourceText.comment(name),
                    "isNumber",
                    value instanceof NumberValue || value instanceof ChoiceValue,
                    "isFlag",
                    value instanceof FlagValue,
                    "isSeries",
                    value instanceof SeriesValue,
                    "isText",
                    value instanceof TextValue,
                    "samples",
                    List.of(),
                    "options",
                    value instanceof ChoiceValue choice ? options(id, choice) : List.of()));
            if (value instanceof TextValue text) {
                model.putAll(JsonWriter.object(
                        "length", text.length(),
                        "set", tables.add("SET", "the characters of " + name, lettering.set(text.allowed())),
                        "samples",
                                List.of(SourceText.list(
                                        IntStream.concat(text.sample().codePoints(), IntStream.generate(() -> 0))
                                                .limit(text.length())))));
            } else {
                describe((Scalar) value, model);
            }
            models.add(model);
        });
        return models;
    }

    private List<Object> options(String id, ChoiceValue choice) {
        return IntStream.range(0, choice.options().size())
                .<Object>mapToObj(i -> JsonWriter.object(
                        "NAME",
                        Words.upper(claimConstant(id, choice.options().get(i))),
                        "number",
                        i,
                        "isSample",
                        i == choice.sample()))
                .toList();
    }

    private static void describe(Scalar value, Map<String, Object> model) {
        Range range = value.range();
        model.putAll(JsonWriter.object(
                "type",
                cType(range),
                "min",
                range.min(),
                "max",
                range.max(),
                "sample",
                value.sample(),
                "truth",
                value.sample() != 0,
                "hasDecimals",
                range.decimals() > 0,
                "unit",
                range.text(1)));
        if (value instanceof SeriesValue series) {
            IntStream unused = IntStream.generate(range::min)
                    .limit((long) series.length() - series.samples().size());
            model.putAll(JsonWriter.object(
                    "length", series.length(),
                    "filled", series.samples().size(),
                    "samples",
                            List.of(SourceText.list(IntStream.concat(
                                    unused, series.samples().stream().mapToInt(Integer::intValue))))));
        }
    }

    private Range allSamples() {
        IntSummaryStatistics ends = values.values().stream()
                .filter(SeriesValue.class::isInstance)
                .map(series -> ((SeriesValue) series).range())
                .flatMapToInt(range -> IntStream.of(range.min(), range.max()))
                .summaryStatistics();
        return new Range(Math.min(0, ends.getMin()), Math.max(1, ends.getMax()), 0);
    }

    private static int bytes(Range range) {
        return range.min() >= 0 && range.max() <= 0xFF
                ? 1
                : Width.holding(range.min(), range.max()).bytes();
    }

    private static String cType(Range range) {
        return bytes(range) == 1
                ? "uint8_t"
                : Width.holding(range.min(), range.max()).cType();
    }
}
