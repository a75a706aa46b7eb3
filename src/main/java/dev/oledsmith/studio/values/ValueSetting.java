package dev.oledsmith.studio.values;

import dev.oledsmith.studio.document.NumberInput;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.NumberValue;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueType;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the Values tab lets the user type about a value, beside its name and sample.
 *
 * @param range the numbers that it steps through; null if it is no number
 */
public record ValueSetting(
        String name,
        String caption,
        int columns,
        String text,
        @Nullable Range range,
        Function<String, Value> change) {
    private static final int NARROW = 4;

    public static List<ValueSetting> of(Value value) {
        if (value instanceof NumberValue number) {
            return ofRange(number.range(), value.type() == ValueType.DECIMAL, number::withRange);
        } else if (value instanceof SeriesValue series) {
            return Stream.concat(
                            ofRange(series.range(), true, series::withRange).stream(),
                            Stream.of(length(series.length(), series::withLength)))
                    .toList();
        } else if (value instanceof TextValue text) {
            return List.of(
                    new ValueSetting(
                            "Characters", "characters", 2 * NARROW, text.characters(), null, text::withCharacters),
                    length(text.length(), text::withLength));
        } else if (value instanceof ListValue list) {
            return of(list.item()).stream()
                    .map(setting -> new ValueSetting(
                            setting.name,
                            setting.caption,
                            setting.columns,
                            setting.text,
                            setting.range,
                            setting.change.andThen(item -> withItem(list, (TextValue) item))))
                    .toList();
        } else if (value instanceof ChoiceValue choice) {
            Function<String, Value> change = typed -> choice.withOptions(
                    Stream.of(typed.split("\\|")).map(String::strip).toList());
            return List.of(new ValueSetting(
                    "Options", "options", 6 * NARROW, String.join(" | ", choice.options()), null, change));
        }
        return List.of();
    }

    /** Returns the value as another type, keeping its range where both have one. */
    public static Value converted(Value value, ValueType type) {
        if (type == value.type()) {
            return value;
        }
        if ((value instanceof NumberValue || value instanceof SeriesValue) && value instanceof Scalar scalar) {
            var number = new NumberValue(scalar.range(), scalar.sample());
            Range range = scalar.range();
            if (type == ValueType.INT || type == ValueType.DECIMAL) {
                return number.withRange(range.withDecimals(type == ValueType.INT ? 0 : Math.max(1, range.decimals())));
            } else if (type.example() instanceof SeriesValue example) {
                return new SeriesValue(range, example.length(), List.of(scalar.sample()));
            }
        }
        return type.example();
    }

    private static List<ValueSetting> ofRange(Range range, boolean withDecimals, Function<Range, Value> change) {
        String min = range.text(range.min());
        String max = range.text(range.max());
        int decimals = range.decimals();
        return Stream.of(
                        new ValueSetting(
                                "Minimum",
                                "from",
                                NARROW,
                                min,
                                new Range(
                                        Integer.MIN_VALUE, Math.max(Integer.MIN_VALUE + 1, range.max() - 1), decimals),
                                typed -> change.apply(Range.of(NumberInput.worked(typed, decimals), max, decimals))),
                        new ValueSetting(
                                "Maximum",
                                "to",
                                NARROW,
                                max,
                                new Range(
                                        Math.min(Integer.MAX_VALUE - 1, range.min() + 1), Integer.MAX_VALUE, decimals),
                                typed -> change.apply(Range.of(min, NumberInput.worked(typed, decimals), decimals))),
                        new ValueSetting(
                                "Decimals",
                                "decimals",
                                1,
                                "" + decimals,
                                new Range(0, Range.MOST_DECIMALS, 0),
                                typed -> change.apply(range.withDecimals(NumberInput.parse(typed)))))
                .limit(withDecimals ? 3 : 2)
                .toList();
    }

    /** The samples are cut to fit, as a text's is. */
    private static ListValue withItem(ListValue list, TextValue item) {
        UnaryOperator<String> fitted = sample -> list.item()
                .withSample(sample)
                .withLength(item.length())
                .withCharacters(item.characters())
                .sample();
        return new ListValue(item, list.samples().stream().map(fitted).toList(), list.sample());
    }

    private static ValueSetting length(int length, IntFunction<Value> change) {
        return new ValueSetting(
                "Length",
                "length",
                2,
                "" + length,
                new Range(1, TextValue.LONGEST, 0),
                typed -> change.apply(NumberInput.parse(typed)));
    }
}
