package dev.oledsmith.design;

import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.value.Values;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.translation.Catalogue;
import dev.oledsmith.translation.LanguageCodes;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueSettings;
import java.util.List;
import java.util.stream.Stream;

/**
 * The languages of a project. With any file, it has the enum {@link Values#LANGUAGE}, whose options are the codes.
 *
 * @param source the language that it is written in; empty if it does not say
 * @param files its translations
 * @param codes the languages that can be chosen; none if there is no file
 */
public record Languages(String source, List<Source> files, List<String> codes) {
    public static final Languages NONE = new Languages("", List.of(), List.of());

    private static final String USUAL = "en";
    private static final int MOST_FILES = 200;

    public Languages {
        files = List.copyOf(files);
        codes = List.copyOf(codes);
        if (files.size() > MOST_FILES) {
            throw new UserException(
                    "this is past the limit of " + Words.counted(MOST_FILES, "translation file"),
                    "Join some in a CSV.");
        }
    }

    public String sourceCode() {
        return source.isEmpty() ? USUAL : source;
    }

    public Catalogue read() {
        return Catalogue.read(files.stream().map(Source::file).toList(), sourceCode());
    }

    /** Returns them with the codes that the files have now, the source's first. */
    public Languages following(Catalogue catalogue) {
        Stream<String> others = catalogue.languages().stream()
                .filter(code -> LanguageCodes.find(List.of(sourceCode()), code).isEmpty());
        return withCodes(
                files.isEmpty()
                        ? List.of()
                        : Stream.concat(Stream.of(sourceCode()), others).toList());
    }

    public Languages withCodes(List<String> others) {
        return new Languages(source, files, others);
    }

    public Languages withSource(String other) {
        return new Languages(other, files, codes);
    }

    public Languages with(Source added) {
        boolean known = files.stream().anyMatch(file -> file.file().equals(added.file()));
        return known
                ? this
                : new Languages(
                        sourceCode(),
                        Stream.concat(files.stream(), Stream.of(added)).toList(),
                        codes);
    }

    public Languages without(Source removed) {
        return new Languages(
                source, files.stream().filter(file -> !file.equals(removed)).toList(), codes);
    }

    /** Gives a design these languages, and the value that goes with them. Where that starts at a code that is gone, it now starts at the first. */
    public Design appliedTo(Design design) {
        Library library = design.library();
        Value earlier = library.values().get(Values.LANGUAGE);
        if (files.isEmpty()) {
            return design.withLanguages(this)
                    .withLibrary(
                            design.languages().files.isEmpty()
                                    ? library
                                    : library.without(Reference.value(Values.LANGUAGE)));
        } else if (earlier != null && !(earlier instanceof ChoiceValue)) {
            throw takenName();
        }
        ValueSettings settings = library.settingsOf(Values.LANGUAGE);
        int sample = earlier == null ? 0 : Math.max(0, codes.indexOf(earlier.sampleText()));
        return design.withLanguages(this)
                .withLibrary(library.withValue(Values.LANGUAGE, new ChoiceValue(codes, sample))
                        .withSettings(
                                Values.LANGUAGE,
                                settings.withInitial(settings.initial().filter(codes::contains))));
    }

    public static UserException takenName() {
        return new UserException(
                "a project with translations keeps the name " + Words.quoted(Values.LANGUAGE)
                        + " for the enum of its languages",
                "Rename the value that has it.");
    }

    /** Fails if an edit has renamed or removed the value, or changed its options. */
    void requireValue(Library library) {
        if (!files.isEmpty()
                && !(library.values().get(Values.LANGUAGE) instanceof ChoiceValue choice
                        && choice.options().equals(codes))) {
            throw new UserException(
                    "the value " + Words.quoted(Values.LANGUAGE) + " and its options come from the translations",
                    "Change those, in the Language menu.");
        }
    }
}
