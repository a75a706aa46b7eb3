package dev.oledsmith.design.edit;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.design.ChosenIds;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.Library;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.NumberValue;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueSettings;
import dev.oledsmith.value.ValueType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Edits that add and change a project's values. */
public final class ValueEdits {
    private ValueEdits() {}

    /** Adds a value of a type, as the last one. */
    public static EditState addValue(EditState state, ValueType type) {
        String name = Words.unique(
                ValueGuess.nameFor(type), "", state.design().library().values()::containsKey);
        return state.withLibrary(library -> library.withValue(name, type.example()));
    }

    /** Defines the values that the selection's texts name and the project lacks, so that typing one is enough to have it. */
    public static EditState defineValuesOfSelection(EditState state) {
        Library library = state.design().library();
        for (Element element : Elements.flattened(state.selected()).toList()) {
            if (element.drawable().kind().properties().contains(Text.TEXT)) {
                library = defining(library, new TextTemplate(element.drawable().get(Text.TEXT)));
            }
        }
        return state.withDesign(state.design().withLibrary(library));
    }

    /** Returns the library with the values that stand alone in a text's braces and that it lacks. */
    public static Library defining(Library library, TextTemplate text) {
        Library more = library;
        for (String name : bareNames(text)) {
            // Such as top-level, whose minus lacks its spaces.
            boolean isDifference = Stream.of(name.split("-"))
                    .allMatch(part -> part.matches("\\d+") || library.values().containsKey(part));
            if (!more.values().containsKey(name) && !isDifference) {
                Matcher format = Pattern.compile("\\{" + Pattern.quote(name) + ":([^{}]*)}")
                        .matcher(text.source());
                more = more.withValue(name, ValueGuess.of(name, format.find() ? format.group(1) : ""));
            }
        }
        return more;
    }

    /**
     * Replaces a value's definition. Expressions follow options that are renamed, and one that they name cannot be
     * removed. Its settings are fitted to it.
     */
    public static EditState change(EditState state, String name, Value changed) {
        Design design = state.design();
        Value before = design.library().values().getOrDefault(name, changed);
        Map<String, String> renamed = before instanceof ChoiceValue old && changed instanceof ChoiceValue now
                ? renamedOptions(design, name, old, now)
                : Map.of();
        String sample = renamed.get(before.sampleText());
        Value value = sample == null ? changed : changed.withSample(sample);
        ValueSettings settings = design.library().settingsOf(name);
        Design after = design.withLibrary(design.library()
                        .withValue(name, value)
                        .withSettings(
                                name,
                                fitted(
                                        settings.withInitial(
                                                settings.initial().map(old -> renamed.getOrDefault(old, old))),
                                        value)))
                .withIds(design.ids()
                        .moved(owner -> owner.equals(ChosenIds.IdOwner.option(name, owner.option()))
                                ? ChosenIds.IdOwner.option(name, renamed.getOrDefault(owner.option(), owner.option()))
                                : owner));
        return state.withDesign(renamed.isEmpty() ? after : new OptionEdits(after, name).renamed(renamed));
    }

    /** Changes how a device treats a value, refusing what does not suit it. Taking a setting away is always allowed. */
    public static EditState changeSettings(EditState state, String name, UnaryOperator<ValueSettings> change) {
        Library library = state.design().library();
        Value value = requireNonNull(library.values().get(name));
        ValueSettings before = library.settingsOf(name);
        ValueSettings after = change.apply(before);
        if (suits(before, value)) {
            after.require(value);
        }
        return state.withLibrary(old -> old.withSettings(name, after));
    }

    private static List<String> bareNames(TextTemplate text) {
        List<String> names = new ArrayList<>();
        text.withFormulas(formula -> {
            if (formula.isName()) {
                names.add(formula.source().strip());
            }
            return formula;
        });
        return names;
    }

    /** An initial number moves into the value's range. Any other setting that no longer suits it is dropped. */
    private static ValueSettings fitted(ValueSettings settings, Value value) {
        Optional<String> initial = settings.initial()
                .map(typed -> value instanceof NumberValue number && typed.matches("-?\\d+(\\.\\d+)?")
                        ? nearest(typed, number.range())
                        : typed);
        List<UnaryOperator<ValueSettings>> parts = List.of(
                kept -> kept.withInitial(initial),
                kept -> kept.withPlaceholder(settings.placeholder()),
                kept -> kept.withStep(settings.step()),
                kept -> kept.withStored(settings.stored()));
        ValueSettings kept = ValueSettings.NONE;
        for (UnaryOperator<ValueSettings> part : parts) {
            kept = suits(part.apply(kept), value) ? part.apply(kept) : kept;
        }
        return kept;
    }

    private static String nearest(String number, Range range) {
        BigDecimal units =
                new BigDecimal(number).movePointRight(range.decimals()).setScale(0, RoundingMode.HALF_UP);
        return range.text(units.max(BigDecimal.valueOf(range.min()))
                .min(BigDecimal.valueOf(range.max()))
                .intValue());
    }

    private static boolean suits(ValueSettings settings, Value value) {
        try {
            settings.require(value);
            return true;
        } catch (UserException e) {
            return false;
        }
    }

    private static Map<String, String> renamedOptions(Design design, String name, ChoiceValue old, ChoiceValue now) {
        Map<String, String> renamed = renamed(old.options(), now.options());
        for (String option : old.options()) {
            if (!now.options().contains(option) && !renamed.containsKey(option)) {
                Uses.requireNone("option " + Words.quoted(option), new OptionEdits(design, name).uses(option));
            }
        }
        return renamed;
    }

    /** Between two options that stay, those that went are paired in order with those that came. */
    private static Map<String, String> renamed(List<String> before, List<String> after) {
        Map<String, String> renamed = new HashMap<>();
        int next = 0;
        for (String option : before) {
            if (after.contains(option)) {
                next = after.indexOf(option) + 1;
            } else if (next < after.size() && !before.contains(after.get(next))) {
                renamed.put(option, after.get(next++));
            }
        }
        return renamed;
    }
}
