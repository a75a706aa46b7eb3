package dev.oledsmith.design.edit;

import dev.oledsmith.design.ChosenIds;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.Library;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.io.Words;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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

    /** Returns the library with the values that a text names and it lacks. */
    public static Library defining(Library library, TextTemplate text) {
        Library more = library;
        for (String name : text.valueNames()) {
            if (!more.values().containsKey(name)) {
                Matcher format = Pattern.compile("\\{" + Pattern.quote(name) + ":([^{}]*)}")
                        .matcher(text.source());
                more = more.withValue(name, ValueGuess.of(name, format.find() ? format.group(1) : ""));
            }
        }
        return more;
    }

    /** Replaces a value's definition. Conditions follow options that are renamed, and one that they name cannot be removed. */
    public static EditState change(EditState state, String name, Value changed) {
        EditState after = state.withLibrary(library -> library.withValue(name, changed));
        if (!(state.design().library().values().get(name) instanceof ChoiceValue old
                && changed instanceof ChoiceValue now)) {
            return after;
        }
        Map<String, String> renamed = renamed(old.options(), now.options());
        for (String option : old.options()) {
            if (!now.options().contains(option) && !renamed.containsKey(option)) {
                Uses.requireNone(
                        "option " + Words.quoted(option),
                        Uses.where(state.design(), element -> element.when().namesOption(name, option)));
            }
        }
        Design design = after.design()
                .withIds(state.design()
                        .ids()
                        .moved(owner -> owner.equals(ChosenIds.IdOwner.option(name, owner.option()))
                                ? ChosenIds.IdOwner.option(name, renamed.getOrDefault(owner.option(), owner.option()))
                                : owner));
        for (ScreenId id : design.screenIds()) {
            design = design.withScreen(
                    id,
                    AssetEdits.changingElements(
                            design.screen(id),
                            element -> element.withWhen(element.when().withOptions(name, renamed))));
        }
        String sample = renamed.get(old.sampleText());
        return after.withDesign(design)
                .withLibrary(library -> sample == null ? library : library.withValue(name, now.withSample(sample)));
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
