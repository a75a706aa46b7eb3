package dev.oledsmith.export.driver;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.design.Design;
import dev.oledsmith.export.source.DriverNames;
import dev.oledsmith.export.source.ValueKinds;
import dev.oledsmith.program.CompiledScreen;
import dev.oledsmith.program.Program;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What a driver's API calls each screen, value and option, for its templates. */
final class DriverApi {
    /** The driver's own constants, which no screen or option may take. */
    private static final List<String> RESERVED =
            List.of("width", "height", "pages", "i2c_address", "clock_hz", "no_screen");

    private final List<ApiScreen> screens = new ArrayList<>();
    private final Map<String, ApiValue> values = new LinkedHashMap<>();
    private final DriverNames names;

    /** {@code constant} is for C, where it shares its names with the options; {@code id} stands alone. */
    record ApiScreen(String label, String constant, String id) {}

    record ApiOption(String constant, int number, boolean isSample) {}

    /** {@code camel} is the id as it stands in a Java method's name. */
    record ApiValue(String name, String label, String id, String camel, Value value, List<ApiOption> options)
            implements ValueKinds {
        /** The prefix keeps a value's name apart from keywords and macros. */
        String field() {
            return "v_" + id;
        }

        /** Returns the field that counts a series' samples. */
        String count() {
            return "n_" + id;
        }

        int sample() {
            return ((Scalar) value).sample();
        }

        /** Returns what a decimal counts in; nothing for a whole number. */
        Optional<String> unit() {
            return range().decimals() > 0 ? Optional.of(range().text(1)) : Optional.empty();
        }

        int length() {
            return value instanceof TextValue text
                    ? text.length()
                    : value instanceof SeriesValue series ? series.length() : 1;
        }
    }

    DriverApi(Program program, Design design, UnaryOperator<String> comment) {
        names = new DriverNames(design, program.values(), RESERVED);
        for (CompiledScreen screen : program.screens()) {
            screens.add(new ApiScreen(
                    comment.apply(screen.name()),
                    names.screenConstant(screens.size()),
                    names.screenInJava(screens.size())));
        }
        program.values().forEach((name, value) -> {
            List<ApiOption> options = new ArrayList<>();
            if (value instanceof ChoiceValue choice) {
                names.optionConstants(name)
                        .forEach(constant -> options.add(
                                new ApiOption(constant, options.size(), options.size() == choice.sample())));
            }
            values.put(
                    name,
                    new ApiValue(
                            name, comment.apply(name), names.value(name), names.valueInJava(name), value, options));
        });
    }

    DriverNames names() {
        return names;
    }

    List<ApiScreen> screens() {
        return screens;
    }

    List<ApiValue> values() {
        return List.copyOf(values.values());
    }

    ApiValue value(String name) {
        return requireNonNull(values.get(name));
    }
}
