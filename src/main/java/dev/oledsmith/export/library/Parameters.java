package dev.oledsmith.export.library;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.design.ChosenIds;
import dev.oledsmith.design.Design;
import dev.oledsmith.export.source.Alias;
import dev.oledsmith.export.source.ApiName;
import dev.oledsmith.export.source.Identifier;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.SourceLanguage;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.export.source.ValueKinds;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.Program;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The project's values as parameters of its functions. */
final class Parameters {
    /** What generated functions and the libraries' headers name themselves. */
    private static final Pattern IN_USE = Pattern.compile(
            "u8g2.*|gfx|fb|text|end|now|time_ms|assets|helpers|min|max|len|range|str|list|unix|linux|errno"
                    + "|std(in|out|err)|word|byte|boolean|clamp|prepare|at_(least|most)|(draw|fill|put|table|text|pgm|strcpy|memcpy)_.*|co_.*|char\\d+_t|const.*|static_assert|thread_local|typeof");

    record OptionList(String label, List<String> symbols) {
        List<OptionConstant> options() {
            return IntStream.range(0, symbols.size())
                    .mapToObj(i -> new OptionConstant(symbols.get(i), i))
                    .toList();
        }
    }

    record OptionConstant(String symbol, int number) {}

    /**
     * One value.
     *
     * @param sample what firmware starts with, in the target's language
     * @param about for a comment
     */
    record Parameter(
            String name,
            String id,
            Optional<String> alias,
            Value value,
            String sample,
            String about,
            boolean hasPlaceholder)
            implements ValueKinds {
        boolean hasSamples() {
            return !sample.isEmpty();
        }

        /** Returns what it is in Python while it is not known. */
        String cleared() {
            return isText() ? "\"\"" : isSeries() ? "[]" : Integer.toString(range().min());
        }
    }

    private final SourceLanguage language;
    private final Program program;
    private final Map<String, Value> values;
    private final Map<String, Identifier> ids = new HashMap<>();
    private final Map<String, List<String>> options = new LinkedHashMap<>();

    private final List<Alias> optionAliases;

    Parameters(Design design, Program program, String prefix, SourceLanguage language, Identifiers names) {
        this.language = language;
        this.program = program;
        this.values = program.values();
        List<ApiName> valueNames = ApiName.of(design, ChosenIds.IdKind.VALUE, values.keySet());
        Iterator<Identifier> claimed = names.claimAll(valueNames.stream()
                        .map(name -> name.changed(words -> parameterName(words, prefix))
                                .withSuffixes(suffixes(name.text())))
                        .toList())
                .iterator();
        List<ApiName> optionNames = new ArrayList<>();
        for (ApiName name : valueNames) {
            ids.put(name.text(), claimed.next().releasedFirst());
            if (values.get(name.text()) instanceof ChoiceValue choice) {
                optionNames.addAll(optionNames(name, ApiName.options(design, name.text(), choice.options())));
            }
        }
        var constants = new Identifiers();
        Stream.of("ink on", "ink off", "ink xor").forEach(name -> constants.claim(name, ""));
        List<Identifier> optionIds = constants.claimAll(optionNames);
        String start = language == SourceLanguage.C ? Words.upper(prefix) + "_" : "";
        Iterator<Identifier> next = optionIds.iterator();
        values.forEach((name, value) -> {
            if (value instanceof ChoiceValue choice) {
                options.put(
                        name,
                        choice.options().stream()
                                .map(option -> start + Words.upper(next.next().id()))
                                .toList());
            }
        });
        optionAliases = Alias.of(optionIds, start + "%S");
    }

    String id(String name) {
        return identifier(name).id();
    }

    Parameter named(String name) {
        return describe(name, requireNonNull(values.get(name)));
    }

    List<Alias> optionAliases() {
        return optionAliases;
    }

    /** Returns the constant for an enumeration's option, or else the number. */
    String constant(String name, long number) {
        List<String> named = options.getOrDefault(name, List.of());
        return number >= 0 && number < named.size() ? named.get((int) number) : Long.toString(number);
    }

    List<OptionList> enums() {
        return options.entrySet().stream()
                .map(entry -> new OptionList(SourceText.remark(entry.getKey()), entry.getValue()))
                .toList();
    }

    /** Lists them in the project's order. */
    List<Parameter> all() {
        return values.entrySet().stream()
                .map(entry -> describe(entry.getKey(), entry.getValue()))
                .toList();
    }

    private Identifier identifier(String name) {
        return requireNonNull(ids.get(name));
    }

    private String parameterName(String name, String prefix) {
        String plain = Identifiers.snakeCase(name, "value");
        boolean taken = Identifiers.isReserved(plain)
                || IN_USE.matcher(plain).matches()
                || plain.startsWith(prefix + "_")
                || (language == SourceLanguage.C && plain.startsWith("oledsmith_"));
        return taken ? "value " + plain : plain;
    }

    /** An option whose name gives no word goes by its number. */
    private static List<ApiName> optionNames(ApiName value, List<ApiName> options) {
        ApiName plain = value.changed(name -> Identifiers.snakeCase(name, "value"));
        return IntStream.range(0, options.size())
                .mapToObj(i -> options.get(i)
                        .changed(option -> Identifiers.snakeCase(option, "").isEmpty() ? "" + i : option))
                .map(option ->
                        option.with(plain.text() + " " + option.text(), plain.spelling() + " " + option.spelling()))
                .toList();
    }

    private String[] suffixes(String name) {
        return Stream.of(
                        "_count",
                        "_now",
                        hasPlaceholder(name) ? "_known" : "",
                        values.get(name) instanceof ListValue ? "_chosen" : "")
                .filter(suffix -> !suffix.isEmpty())
                .toArray(String[]::new);
    }

    private boolean hasPlaceholder(String name) {
        return program.settingsOf(name).placeholder().isPresent();
    }

    private Parameter describe(String name, Value value) {
        String unknown = language == SourceLanguage.C
                ? "; unless " + id(name) + "_known, its placeholder shows"
                : "; or None for its placeholder";
        return new Parameter(
                name,
                id(name),
                identifier(name).alias(),
                value,
                spelled(name, value),
                about(name, value) + (hasPlaceholder(name) ? unknown : ""),
                hasPlaceholder(name));
    }

    private String spelled(String name, Value value) {
        if (value instanceof TextValue text) {
            return language.string(text.sample());
        } else if (value instanceof FlagValue flag) {
            return language == SourceLanguage.C ? flag.sampleText() : Words.capitalised(flag.sampleText());
        } else if (value instanceof SeriesValue series) {
            return SourceText.list(series.samples().stream().mapToInt(Integer::intValue));
        }
        return constant(name, ((Scalar) value).sample());
    }

    private String about(String name, Value value) {
        if (value instanceof TextValue text) {
            return "up to " + Words.counted(text.length(), "character") + " out of \""
                    + SourceText.remark(text.characters()) + "\"";
        } else if (value instanceof ListValue list) {
            return "items, of which " + id(name) + "_chosen counts from 0; each " + about(name, list.item());
        } else if (value instanceof FlagValue) {
            return "true or false";
        }
        Range range = ((Scalar) value).range();
        String about = constant(name, range.min()) + " to " + constant(name, range.max())
                + (range.decimals() == 0 ? "" : ", in steps of " + range.text(1));
        return value instanceof SeriesValue series
                ? "oldest first, the last " + series.length() + " are drawn; each " + about
                : about;
    }
}
