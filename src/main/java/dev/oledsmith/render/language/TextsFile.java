package dev.oledsmith.render.language;

import dev.oledsmith.design.Design;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.translation.Catalogue;
import dev.oledsmith.translation.LanguageCodes;
import dev.oledsmith.translation.Message;
import dev.oledsmith.translation.Translation;
import dev.oledsmith.translation.TranslationFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a project's texts to a file for translators. */
public final class TextsFile {
    private TextsFile() {}

    /**
     * Keeps what the file has, and fills its gaps from the project's other translations. A new table gets all of the
     * project's languages, unless some are named. Returns how far each language has come, in a few words.
     */
    public static String write(Renderer renderer, Path path, List<String> added) {
        String source = renderer.design().languages().sourceCode();
        boolean isNew = !Files.exists(path);
        TranslationFile file = TranslationFile.readOrStart(path, source);
        List<String> wanted = isNew && added.isEmpty() && !TranslationFile.isPo(path) ? renderer.languages() : added;
        wanted.stream()
                .filter(code -> TranslationFile.isPo(path)
                        || LanguageCodes.find(List.of(source), code).isEmpty())
                .forEach(file::addLanguage);
        if (file.languages().isEmpty() && Words.lower(path.toString()).endsWith(".po")) {
            throw new UserException(path.toString(), "nothing says which language it is for", "Name it like de.po.");
        }
        List<ProjectText> texts = ProjectTexts.of(renderer);
        file.list(texts.stream().map(text -> message(text, renderer.design())).toList());
        List<String> summary = new ArrayList<>(List.of(Words.counted(texts.size(), "text")));
        for (String language : file.languages()) {
            long open = fill(file, language, texts, renderer.catalogue());
            summary.add(open == 0 ? language + " is complete" : language + " lacks " + open);
        }
        AtomicFiles.update(path, file.bytes());
        return String.join("; ", summary);
    }

    /** Returns how many texts are still to be translated. */
    private static long fill(TranslationFile file, String language, List<ProjectText> texts, Catalogue known) {
        Set<String> translated = file.translations().stream()
                .filter(translation -> translation.language().equals(language))
                .map(translation -> Translation.key(translation.source()).strip())
                .collect(Collectors.toSet());
        long open = 0;
        for (ProjectText text : texts) {
            if (!translated.contains(text.source().strip())) {
                Optional<Translation> found =
                        known.find(language, text.source()).filter(unused -> !file.hasDraft(text.source()));
                found.ifPresent(translation -> file.put(language, text.source(), translation.text()));
                open += found.isEmpty() && text.needsTranslation() ? 1 : 0;
            }
        }
        return open;
    }

    private static Message message(ProjectText text, Design design) {
        return new Message(
                text.source(),
                text.screens().stream()
                        .map(id -> id.noun() + " " + design.screen(id).name())
                        .toList());
    }
}
