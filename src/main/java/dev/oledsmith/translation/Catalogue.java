package dev.oledsmith.translation;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that a project's translation files say. A later file's translation replaces an earlier one's. */
public final class Catalogue {
    public static final int MOST_LANGUAGES = 64;
    public static final Catalogue EMPTY = new Catalogue();

    private static final int LONGEST_TEXT = 10_000;

    private final Map<String, Path> fileByLanguage = new LinkedHashMap<>();
    private final Map<String, Map<String, Translation>> exact = new HashMap<>();
    private final Map<String, Map<String, Translation>> unpadded = new HashMap<>();
    private final List<String> guesses = new ArrayList<>();
    private final List<UserException> failures = new ArrayList<>();

    private Catalogue() {}

    /** A file that cannot be read is among the {@link #failures}, and the others still count. */
    public static Catalogue read(List<Path> files, String sourceLanguage) {
        var catalogue = new Catalogue();
        for (Path file : files) {
            try {
                catalogue.add(file, TranslationFile.read(file, sourceLanguage));
            } catch (UserException e) {
                catalogue.failures.add(e);
            }
        }
        return catalogue;
    }

    /** Lists the languages in the order in which the files first name them. */
    public List<String> languages() {
        return List.copyOf(fileByLanguage.keySet());
    }

    /** Returns the last file that has a language. */
    public Optional<Path> fileOf(String language) {
        return LanguageCodes.find(fileByLanguage.keySet(), language).map(fileByLanguage::get);
    }

    public Optional<Translation> find(String language, String source) {
        String code = LanguageCodes.canonical(language);
        String key = Translation.key(source);
        return Optional.ofNullable(exact.getOrDefault(code, Map.of()).get(key))
                .or(() -> Optional.ofNullable(
                                unpadded.getOrDefault(code, Map.of()).get(key.strip()))
                        .map(found -> paddedLike(key, found)));
    }

    public List<String> guesses() {
        return List.copyOf(guesses);
    }

    public List<UserException> failures() {
        return List.copyOf(failures);
    }

    private void add(Path path, TranslationFile file) {
        if (TranslationFile.isPo(path) && file.languages().isEmpty()) {
            throw new UserException(
                    path.toString(),
                    "nothing says which language it is in",
                    "Name it like de.po, or give its header a Language.");
        }
        if (fileByLanguage.size()
                        + file.languages().stream()
                                .filter(code -> fileOf(code).isEmpty())
                                .count()
                >= MOST_LANGUAGES) {
            throw new UserException(
                    path.toString(),
                    "this is past the limit of " + MOST_LANGUAGES + " languages",
                    "Split the project.");
        }
        file.languages()
                .forEach(code ->
                        fileByLanguage.put(LanguageCodes.find(languages(), code).orElse(code), path));
        file.guess().ifPresent(guesses::add);
        Map<List<String>, Translation> inFile = new HashMap<>();
        for (Translation written : file.translations()) {
            String key = Translation.key(written.source());
            var translation =
                    new Translation(written.language(), key, Translation.key(written.text()), written.place());
            requireUsable(translation, inFile.put(List.of(written.language(), key), translation));
            String code = LanguageCodes.canonical(written.language());
            exact.computeIfAbsent(code, unseen -> new HashMap<>()).put(key, translation);
            unpadded.computeIfAbsent(code, unseen -> new HashMap<>()).put(key.strip(), translation);
        }
    }

    private static void requireUsable(Translation translation, @Nullable Translation earlier) {
        if (earlier != null && !earlier.text().equals(translation.text())) {
            throw new UserException(
                    translation.place(),
                    Words.quoted(translation.source()) + " has another translation into " + translation.language()
                            + " at " + earlier.place(),
                    "Keep one of the two.");
        }
        if (translation.text().length() > LONGEST_TEXT) {
            throw new UserException(
                    translation.place(),
                    "a translation is past the limit of " + Words.counted(LONGEST_TEXT, "character"),
                    "Shorten it.");
        }
    }

    /** Spreadsheets and people add and drop spaces at the ends of a cell, so those of the source text count. */
    private static Translation paddedLike(String source, Translation found) {
        String before =
                source.substring(0, source.length() - source.stripLeading().length());
        String after = source.substring(source.stripTrailing().length());
        return new Translation(found.language(), source, before + found.text().strip() + after, found.place());
    }
}
