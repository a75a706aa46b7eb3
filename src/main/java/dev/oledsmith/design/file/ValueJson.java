package dev.oledsmith.design.file;

import dev.oledsmith.io.Json;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.NumberValue;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueSettings;
import dev.oledsmith.value.ValueType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The JSON form of a live value. Numbers are written as they are shown, with their decimals. */
final class ValueJson {
    private static final double FARTHEST = 1L << 31;

    private static final List<String> COMMON_KEYS =
            List.of("type", "sample", "initial", "placeholder", "step", "stored");

    private ValueJson() {}

    static Value read(Json json) {
        ValueType type = json.get("type").asEnum(ValueType.class);
        json.allowing(Stream.concat(keysOf(type).stream(), COMMON_KEYS.stream()).toList());
        Value plain = switch (type) {
            case INT -> number(json, 0);
            case DECIMAL -> number(json, decimals(json, 1));
            case BOOL -> new FlagValue(json.find("sample").map(Json::asBoolean).orElse(false));
            case ENUM -> choice(json);
            case TEXT -> text(json);
            case SERIES -> series(json);
            case LIST -> new ListValue(text(json), List.of(), 0);
        };
        if (plain instanceof ListValue list) {
            List<String> items = json.list("sample", Json::asWritten);
            return json.placed(() -> list.withItems(items));
        }
        return json.find("sample")
                .map(sample -> sample.placed(() -> plain.withSample(typed(sample, type))))
                .orElse(plain);
    }

    /** Whether they suit the value is left to the checks, as an edit of the value can leave them at fault. */
    static ValueSettings settings(Json json) {
        ValueType type = json.get("type").asEnum(ValueType.class);
        Optional<String> initial =
                json.find("initial").map(found -> found.isText() ? found.asText() : typed(found, type));
        Optional<String> placeholder = json.find("placeholder").map(Json::asText);
        Optional<String> step = json.find("step").map(found -> found.isText() ? found.asText() : typed(found));
        boolean stored = json.find("stored").map(Json::asBoolean).orElse(false);
        return json.placed(() -> new ValueSettings(initial, placeholder, step, stored));
    }

    static Object write(Value value, ValueSettings settings) {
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
            json.putAll(JsonWriter.object(
                    "length",
                    text.length(),
                    "characters",
                    characters,
                    "multiline",
                    text.multiline() ? true : null,
                    "sample",
                    text.sample()));
        } else if (value instanceof ListValue list) {
            String characters = list.item().characters().equals(TextValue.ASCII)
                    ? null
                    : list.item().characters();
            json.putAll(JsonWriter.object(
                    "length", list.item().length(), "characters", characters, "sample", list.samples()));
        } else if (value instanceof FlagValue flag) {
            json.put("sample", flag.on());
        }
        settings.initial().ifPresent(initial -> json.put("initial", written(initial, value.type())));
        settings.placeholder().ifPresent(placeholder -> json.put("placeholder", placeholder));
        settings.step().ifPresent(step -> json.put("step", written(step, ValueType.DECIMAL)));
        json.putAll(JsonWriter.object("stored", settings.stored() ? true : null));
        return json;
    }

    private static List<String> keysOf(ValueType type) {
        return switch (type) {
            case INT -> List.of("min", "max");
            case DECIMAL -> List.of("decimals", "min", "max");
            case BOOL -> List.of();
            case ENUM -> List.of("options");
            case TEXT -> List.of("length", "characters", "multiline");
            case SERIES -> List.of("length", "decimals", "min", "max");
            case LIST -> List.of("length", "characters");
        };
    }

    /** A reading has JSON's own form where that is read back as the same text. */
    private static Object written(String typed, ValueType type) {
        String number = "(0|-?(0|[1-9]\\d{0,8})\\.\\d{0,5}[1-9]|-?[1-9]\\d{0,8})";
        return switch (type) {
            case INT, DECIMAL -> typed.matches(number) ? new BigDecimal(typed) : typed;
            case BOOL -> typed.matches("true|false") ? Boolean.valueOf(typed) : typed;
            case SERIES ->
                typed.matches("(" + number + "(," + number + "){0,254})?")
                        ? Stream.of(typed.split(","))
                                .filter(one -> !one.isEmpty())
                                .map(BigDecimal::new)
                                .toList()
                        : typed;
            case ENUM, TEXT, LIST -> typed;
        };
    }

    private static String typed(Json sample, ValueType type) {
        return switch (type) {
            case INT, DECIMAL -> typed(sample);
            case SERIES -> sample.items().stream().map(ValueJson::typed).collect(Collectors.joining(","));
            case BOOL, ENUM -> sample.asWritten();
            case TEXT, LIST -> sample.asText();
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
        return options.placed(() -> ChoiceValue.of(texts));
    }

    private static TextValue text(Json json) {
        int length = json.get("length").asInt(1, TextValue.LONGEST);
        String characters = json.find("characters").map(Json::asText).orElse(TextValue.ASCII);
        boolean multiline = json.find("multiline").map(Json::asBoolean).orElse(false);
        return json.placed(() -> new TextValue(length, characters, "", multiline));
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
