package dev.oledsmith.export.driver;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.design.Design;
import dev.oledsmith.export.source.ApiName;
import dev.oledsmith.export.source.DriverNames;
import dev.oledsmith.export.source.Identifier;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.JavaNames;
import dev.oledsmith.export.source.ValueKinds;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.program.CompiledScreen;
import dev.oledsmith.program.DrawRegion;
import dev.oledsmith.program.Flow;
import dev.oledsmith.program.Program;
import dev.oledsmith.program.StoredValue;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueSettings;
import dev.oledsmith.value.ValueType;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** What a driver's API calls each screen, value and option, for its templates. */
final class DriverApi {
    /** The driver's own constants, which no screen or option may take. */
    private static final List<String> RESERVED =
            List.of("width", "height", "pages", "i2c_address", "clock_hz", "no_screen");

    private final List<ApiScreen> screens = new ArrayList<>();
    private final Map<String, ApiValue> values = new LinkedHashMap<>();
    private final DriverNames names;
    private final List<ApiConstant> keys;
    private final List<ApiConstant> events;
    private final Map<String, ApiRegion> regions = new LinkedHashMap<>();

    /** {@code constant} is for C, where it shares its names with the options; {@code id} stands alone. */
    record ApiScreen(String label, String constant, String id) {}

    /** A key or an event. {@code constant} starts with its noun, and {@code id} stands alone. */
    record ApiConstant(String label, String constant, String id, int number) {}

    /** {@code bytes} is the size of its page array. */
    record ApiRegion(String label, String id, String camel, int width, int height, int bytes) {}

    record ApiOption(String constant, int number, boolean isSample) {}

    /** {@code camel} is the id as it stands in a Java method's name. */
    record ApiValue(
            String name,
            String label,
            String id,
            String camel,
            Value value,
            ValueSettings settings,
            List<ApiOption> options)
            implements ValueKinds {
        /** The prefix keeps a value's name apart from keywords and macros. */
        String field() {
            return "v_" + id;
        }

        /** Returns the field that tells whether it is known, if it has a placeholder. */
        Optional<String> known() {
            return settings.placeholder().map(placeholder -> "k_" + id);
        }

        boolean canBeCleared() {
            return isSeries() || known().isPresent();
        }

        /** Returns its start as a sketch would write it. */
        String example() {
            return isText() ? "F(\"text\")" : isFlag() ? value.sampleText() : range().text(sample());
        }

        /** Returns the most bytes of UTF-8 that a text takes, with a carriage return for each line. */
        int textBytes() {
            var text = (TextValue) value;
            int widest = Character.toString(text.allowed().length() - 1).getBytes(StandardCharsets.UTF_8).length;
            return text.length() * Math.max(widest, text.multiline() ? 2 : 1);
        }

        boolean isDecimal() {
            return value.type() == ValueType.DECIMAL;
        }

        long scale() {
            return range().scale();
        }

        /** Returns the field that counts a series' samples or a list's items. */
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
            if (value instanceof ListValue list) {
                return list.item().length();
            }
            return value instanceof TextValue text
                    ? text.length()
                    : value instanceof SeriesValue series ? series.length() : 1;
        }
    }

    DriverApi(Program program, Design design, UnaryOperator<String> comment) {
        List<String> reserved = new ArrayList<>(RESERVED);
        // Released projects have neither, and their options may have these names.
        if (program.flow().isUsed() || !StoredValue.of(program).isEmpty()) {
            reserved.addAll(List.of("no_event", "settings_size"));
        }
        names = new DriverNames(design, program.values(), reserved);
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
                            name,
                            comment.apply(name),
                            names.value(name),
                            names.valueInJava(name),
                            value,
                            program.settingsOf(name),
                            options));
        });
        Flow flow = program.flow();
        keys = constants("key", flow.isUsed() ? flow.keys() : List.of(), comment);
        events = constants("event", flow.events(), comment);
        List<DrawRegion> drawn = program.regions();
        List<Identifier> ids = new Identifiers()
                .claimAll(ApiName.withoutAliases(
                        "region", drawn.stream().map(DrawRegion::name).toList()));
        List<Identifier> camels = JavaNames.inMethodNames(ids);
        for (int i = 0; i < drawn.size(); i++) {
            Box box = drawn.get(i).reach();
            regions.put(
                    drawn.get(i).name(),
                    new ApiRegion(
                            comment.apply(drawn.get(i).name()),
                            ids.get(i).id(),
                            camels.get(i).id(),
                            box.width(),
                            box.height(),
                            Layout.PAGE.size(box.width(), box.height())));
        }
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

    /** Returns none if the design has no use for keys. */
    List<ApiConstant> keys() {
        return keys;
    }

    List<ApiConstant> events() {
        return events;
    }

    List<ApiRegion> regions() {
        return List.copyOf(regions.values());
    }

    ApiRegion region(String name) {
        return requireNonNull(regions.get(name));
    }

    private List<ApiConstant> constants(String noun, List<String> given, UnaryOperator<String> comment) {
        List<String> constants = names.claimConstants(noun, given);
        List<Identifier> ids = new Identifiers().claimAll(ApiName.withoutAliases(noun, given));
        return IntStream.range(0, given.size())
                .mapToObj(i -> new ApiConstant(
                        comment.apply(given.get(i)),
                        constants.get(i),
                        ids.get(i).id(),
                        i))
                .toList();
    }
}
