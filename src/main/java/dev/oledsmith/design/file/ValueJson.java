package dev.oledsmith.design.file;

import dev.oledsmith.io.Json;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.NumberValue;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The JSON form of a live value. Numbers are written as they are shown, with their decimals. */
final class ValueJson {
    private static final double FARTHEST = 1L << 31;

    private ValueJson() {}

    static Value read(Json json) {
        ValueType type = json.get("type").asEnum(ValueType.class);
        Value plain = switch (type) {
            case INT -> number(json.allowing("type", "min", "max", "sample"), 0);
            case DECIMAL -> number(json.allowing("type", "decimals", "min", "max", "sample"), decimals(json, 1));
            case BOOL ->
                new FlagValue(json.allowing("type", "sample")
                        .find("sample")
                        .map(Json::asBoolean)
                        .orElse(false));
            case ENUM -> choice(json.allowing("type", "options", "sample"));
            case TEXT -> text(json.allowing("type", "length", "characters", "sample"));
            case SERIES -> series(json.allowing("type", "length", "decimals", "min", "max", "sample"));
        };
        return json.find("sample")
                .map(sample -> sample.placed(() -> plain.withSample(typed(sample, type))))
                .orElse(plain);
    }

    static Object write(Value value) {
        Map<String, Object> json = JsonWriter.object("type", value.type());
        if (value instanceof NumberValue number) {
            putRange(json, number.range());
            json.put("sample", decimal(number.sample(), number.range()));
        } else if (value instanceof SeriesValue series) {
            json.put("length", series.length());
            putRange(json, series.range());
            json.put(
                    "sample",
                    series.samples().stream()
                            .map(sample -> decimal(sample, series.range()))
                            .toList());
        } else if (value instanceof ChoiceValue choice) {
            json.putAll(JsonWriter.object("options", choice.options(), "sample", choice.sampleText()));
        } else if (value instanceof TextValue text) {
            String characters = text.characters().equals(TextValue.ASCII) ? null : text.characters();
            json.putAll(JsonWriter.object("length", text.length(), "characters", characters, "sample", text.sample()));
        } else if (value instanceof FlagValue flag) {
            json.put("sample", flag.on());
        }
        return json;
    }

    private static String typed(Json sample, ValueType type) {
        return switch (type) {
            case INT, DECIMAL -> typed(sample);
            case SERIES -> sample.items().stream().map(ValueJson::typed).collect(Collectors.joining(","));
            case BOOL, ENUM -> sample.asWritten();
            case TEXT -> sample.asText();
        };
    }

    private static String typed(Json number) {
        return BigDecimal.valueOf(number.asDouble(-FARTHEST, FARTHEST))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static Value number(Json json, int decimals) {
        Range range = range(json, decimals);
        return new NumberValue(range, range.min());
    }

    private static Value choice(Json json) {
        Json options = json.get("options");
        List<String> texts = options.items().stream().map(Json::asWritten).toList();
        return options.placed(() -> new ChoiceValue(texts, 0));
    }

    private static Value text(Json json) {
        int length = json.get("length").asInt(1, TextValue.LONGEST);
        String characters = json.find("characters").map(Json::asText).orElse(TextValue.ASCII);
        return json.placed(() -> new TextValue(length, characters, ""));
    }

    private static Value series(Json json) {
        return new SeriesValue(
                range(json, decimals(json, 0)), json.get("length").asInt(2, SeriesValue.LONGEST), List.of());
    }

    private static int decimals(Json json, int fallback) {
        return json.find("decimals")
                .map(found -> found.asInt(0, Range.MOST_DECIMALS))
                .orElse(fallback);
    }

    private static Range range(Json json, int decimals) {
        String min = typed(json.get("min"));
        String max = typed(json.get("max"));
        return json.placed(() -> Range.of(min, max, decimals));
    }

    private static void putRange(Map<String, Object> json, Range range) {
        json.putAll(JsonWriter.object(
                "decimals", range.decimals() == 0 ? null : range.decimals(),
                "min", decimal(range.min(), range),
                "max", decimal(range.max(), range)));
    }

    private static BigDecimal decimal(int number, Range range) {
        return BigDecimal.valueOf(number, range.decimals());
    }
}
