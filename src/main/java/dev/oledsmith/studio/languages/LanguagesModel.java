package dev.oledsmith.studio.languages;

import dev.oledsmith.check.LanguageChecks;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.Languages;
import dev.oledsmith.design.Source;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.render.language.RenamedTexts;
import dev.oledsmith.render.language.TextsFile;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.FilePicker;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.Services;
import dev.oledsmith.translation.Catalogue;
import dev.oledsmith.translation.LanguageCodes;
import dev.oledsmith.translation.Translation;
import dev.oledsmith.translation.TranslationFile;
import dev.oledsmith.value.Value;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The project's languages, and edits of its translations. Translators share those files, so an edit is written at once,
 * into the file as it is on the disk then, and is undone here rather than with the design.
 */
public final class LanguagesModel {
    private final Editor editor;
    private final Services services;
    private final Supplier<Optional<Path>> projectFile;
    private final Deque<TranslationEdit> undone = new ArrayDeque<>();
    private final Deque<TranslationEdit> done = new ArrayDeque<>();
    private AssetCache followed;

    private record TranslationEdit(Path file, String language, String source, String text) {}

    public LanguagesModel(Editor editor, Services services, Supplier<Optional<Path>> projectFile) {
        this.editor = editor;
        this.services = services;
        this.projectFile = projectFile;
        followed = editor.savedRenderer().assets();
        editor.onDesignChanged(this::followFiles);
        editor.onEdited((before, after) -> attempt(() -> followRename(before.design(), after.design())));
    }

    /** Lists the codes, the source's first. */
    public List<String> languages() {
        return editor.savedRenderer().languages();
    }

    /** Returns the language that the canvas shows. */
    public String shown() {
        return editor.renderer().language();
    }

    public void show(String language) {
        editor.setRunState(editor.renderer().inLanguage(language).state());
    }

    /** Returns a text's translation; empty if it has none. */
    public String translation(String language, String source) {
        return editor.savedRenderer()
                .catalogue()
                .find(language, source)
                .map(Translation::text)
                .orElse("");
    }

    /** Returns whether the translation was taken. If not, a notice says why. */
    public boolean translate(String language, String source, String text) {
        return text.equals(translation(language, source))
                || attempt(() -> {
                    Renderer renderer = editor.savedRenderer();
                    if (!text.isBlank()) {
                        LanguageChecks.requireSameValues(source, text, renderer);
                    }
                    Path file = renderer.catalogue()
                            .fileOf(language)
                            .orElseThrow(() -> new UserException(
                                    "no file that can be read has the language " + language,
                                    "Mend the file that Problems names."));
                    done.push(write(new TranslationEdit(file, language, source, text)));
                    undone.clear();
                });
    }

    public void undo() {
        replay(done, undone);
    }

    public void redo() {
        replay(undone, done);
    }

    /** Adds a column to the project's first table, or else to a new one beside the project. */
    public void addLanguage() {
        services.prompts()
                .text("Code of the language to add, such as de or pt-BR", "")
                .ifPresent(typed -> attempt(() -> addLanguage(LanguageCodes.require(typed))));
    }

    public void addFile() {
        services.files()
                .open("Add Translations", FilePicker.FileType.TRANSLATIONS)
                .ifPresent(file -> attempt(() -> use(file)));
    }

    /** Takes a file out of the project, and leaves it on the disk. */
    public void removeFile() {
        Languages languages = editor.design().languages();
        Path folder = projectFile.get().map(Path::getParent).orElse(null);
        List<String> names =
                languages.files().stream().map(file -> file.writtenFrom(folder)).toList();
        services.prompts()
                .pick("File to take out of the project", names)
                .map(name -> languages.without(languages.files().get(names.indexOf(name))))
                .ifPresent(fewer -> change("Remove translations", fewer));
    }

    public void chooseSourceLanguage() {
        Languages languages = editor.design().languages();
        services.prompts()
                .text("Code of the language that the project is written in", languages.sourceCode())
                .ifPresent(typed ->
                        attempt(() -> change("Set language", languages.withSource(LanguageCodes.require(typed)))));
    }

    /** Writes every text to a file for a translator. */
    public void writeTexts() {
        services.files()
                .saveOther(editor.design().name() + "-texts.csv")
                .ifPresent(file -> attempt(() -> {
                    String summary = TextsFile.write(editor.savedRenderer(), file, List.of());
                    editor.reloadTranslations();
                    services.notices().accept(Notice.info("Wrote " + file.getFileName() + ": " + summary + "."));
                }));
    }

    private void addLanguage(String code) {
        if (LanguageCodes.find(languages(), code).isPresent()) {
            throw new UserException("the project has " + LanguageCodes.title(code) + " already", "Add another.");
        }
        String name = projectFile.get().map(ProjectFile::nameOf).orElse("untitled") + "-texts.csv";
        editor.design().languages().files().stream()
                .map(Source::file)
                .filter(file -> !TranslationFile.isPo(file))
                .findFirst()
                .or(() -> projectFile.get().map(project -> project.resolveSibling(name)))
                .or(() -> services.files().saveOther(name))
                .ifPresent(file -> {
                    TextsFile.write(editor.savedRenderer(), file, List.of(code));
                    use(file);
                });
    }

    private void use(Path file) {
        Languages languages = editor.design().languages();
        Catalogue read = Catalogue.read(List.of(file), languages.sourceCode());
        if (!read.failures().isEmpty()) {
            throw read.failures().get(0);
        }
        editor.reloadTranslations();
        change("Add translations", languages.with(new Source(file)));
        read.guesses().forEach(guess -> services.notices().accept(Notice.warning(guess)));
    }

    private void change(String label, Languages languages) {
        Catalogue catalogue = editor.savedRenderer().assets().translations(languages);
        editor.apply(
                label, state -> state.withDesign(languages.following(catalogue).appliedTo(state.design())));
    }

    /** Another program may have added a column to a file, or taken one away. */
    private void followFiles() {
        if (!followed.equals(editor.savedRenderer().assets())) {
            followed = editor.savedRenderer().assets();
            services.ui().execute(() -> {
                Languages languages = editor.design().languages();
                Catalogue catalogue = editor.savedRenderer().catalogue();
                if (catalogue.failures().isEmpty()
                        && !languages.following(catalogue).equals(languages)) {
                    change("Update languages", languages);
                }
            });
        }
    }

    /** A text is looked up by its wording, which changes when a value or an option in its braces is renamed. */
    private void followRename(Design before, Design after) {
        Map<String, Value> old = before.library().values();
        Map<String, Value> now = after.library().values();
        if (!after.languages().files().isEmpty() && old.size() == now.size() && !old.equals(now)) {
            AssetCache assets = editor.savedRenderer().assets();
            if (RenamedTexts.translate(new Renderer(before, assets), new Renderer(after, assets))) {
                editor.reloadTranslations();
            }
        }
    }

    private void replay(Deque<TranslationEdit> from, Deque<TranslationEdit> to) {
        if (!from.isEmpty()) {
            attempt(() -> to.push(write(from.pop())));
        }
    }

    /** Returns the edit that takes it back. */
    private TranslationEdit write(TranslationEdit edit) {
        TranslationFile file =
                TranslationFile.read(edit.file(), editor.design().languages().sourceCode());
        String before = translation(edit.language(), edit.source());
        file.addLanguage(edit.language());
        file.put(edit.language(), edit.source(), edit.text());
        AtomicFiles.update(edit.file(), file.bytes());
        editor.reloadTranslations();
        return new TranslationEdit(edit.file(), edit.language(), edit.source(), before);
    }

    private boolean attempt(Runnable work) {
        try {
            work.run();
            return true;
        } catch (UserException e) {
            services.notices().accept(Notice.of(e));
            return false;
        }
    }
}
