package dev.oledsmith.studio.fonts;

import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.Source;
import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.edit.FontEdits;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.export.font.FontFormat;
import dev.oledsmith.export.font.FontJob;
import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.FontChoices;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.font.file.SystemFonts;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.FontLoader;
import dev.oledsmith.render.FontUse;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.FilePicker;
import dev.oledsmith.studio.document.Jobs;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.Services;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Takes fonts into the project and out of it, off the UI thread. */
public final class FontJobs {
    private final Editor editor;
    private final Services services;
    private final Jobs jobs;
    private final FontPrompts prompts;

    private record FontReading(boolean failed, FontChoices choices, List<String> notes) {}

    private interface FontReceiver {
        /** @param notes what was guessed, if the user has not yet seen it */
        void accept(FontAsset.Origin origin, List<String> notes);
    }

    public FontJobs(Editor editor, Services services, Jobs jobs, FontPrompts prompts) {
        this.prompts = prompts;
        this.editor = editor;
        this.services = services;
        this.jobs = jobs;
    }

    public void choose() {
        services.files().open("Import Font", FilePicker.FileType.FONTS).ifPresent(this::importFile);
    }

    /** Adds a font at once if there is nothing to choose, and asks if there is. */
    public void importFile(Path file) {
        load(new FontAsset.Origin(new Source(file), "", FontOptions.PLAIN), true, this::add);
    }

    /** Lets the user pick among the built-in outline fonts and the installed ones. */
    public void chooseInstalled() {
        jobs.run("Listing fonts", SystemFonts::list, installed -> {
            Map<String, FontAsset.Origin> byName = new LinkedHashMap<>();
            Fonts.baseNames().stream()
                    .filter(name -> !Fonts.builtInNames().contains(name))
                    .forEach(name ->
                            byName.put(name + " (built in)", new FontAsset.Origin(null, name, FontOptions.PLAIN)));
            installed.forEach(font -> byName.putIfAbsent(
                    font.name(), new FontAsset.Origin(new Source(font.file()), "", FontOptions.PLAIN)));
            services.prompts()
                    .pick("Font to add", List.copyOf(byName.keySet()))
                    .map(byName::get)
                    .ifPresent(origin -> load(origin, true, this::add));
        });
    }

    /** Gives a font another file. Its edits stay. */
    public void relink(String name) {
        FontOptions options = FontEdits.asset(editor.design(), name).origin().options();
        services.files()
                .open("Relink font " + Words.quoted(name), FilePicker.FileType.FONTS)
                .ifPresent(file -> load(new FontAsset.Origin(new Source(file), "", options), false, (origin, notes) -> {
                    setOrigin("Relink font", name, origin);
                    if (!notes.isEmpty()) {
                        tell(name, "Relinked", notes);
                    }
                }));
    }

    public void changeOptions(String name) {
        FontAsset.Origin origin = FontEdits.asset(editor.design(), name).origin();
        AssetCache assets = editor.renderer().assets();
        jobs.run(
                "Reading " + origin.description(),
                () -> read(origin, assets),
                reading -> askOptions(
                        origin, reading.choices(), (chosen, notes) -> setOrigin("Change font options", name, chosen)));
    }

    /** Exports the characters in use if {@code inUse}, and those of the ranges and the text; all if none is given. */
    public void export(String name, FontFormat format, boolean inUse, String ranges, String text) {
        Renderer renderer = editor.savedRenderer();
        String suggested = (format.id().equals("java") ? Words.capitalised(name.replaceAll("\\W", "")) : name) + "."
                + format.extension();
        services.files()
                .saveOther(suggested)
                .ifPresent(file -> jobs.run(
                        "Exporting " + name,
                        () -> {
                            BitSet needed = CharacterSet.of(text);
                            Map<String, String> strings =
                                    new LinkedHashMap<>(text.isEmpty() ? Map.of() : Map.of("text", text));
                            FontUse use = FontUse.of(renderer).get(name);
                            if (inUse && use != null) {
                                needed.or(use.characters());
                                strings.putAll(use.strings());
                            }
                            List<String> notes = new ArrayList<>();
                            BitSet wanted = ranges.isBlank() ? new BitSet() : CharacterSet.parse(ranges);
                            AtomicFiles.write(
                                    file,
                                    format.write(FontJob.of(
                                            InputFiles.stem(file),
                                            renderer.font(name),
                                            wanted,
                                            needed,
                                            strings,
                                            notes::add)));
                            return notes;
                        },
                        notes -> services.notices()
                                .accept(
                                        notes.isEmpty()
                                                ? Notice.info("Wrote " + file + ".")
                                                : Notice.warning("Wrote " + file.getFileName() + ", but "
                                                        + String.join(" Also, ", notes)))));
    }

    /** @param asking whether to offer the file's faces and axes, though it can be read without */
    private void load(FontAsset.Origin origin, boolean asking, FontReceiver receiver) {
        AssetCache assets = editor.renderer().assets();
        jobs.run("Reading " + origin.description(), () -> read(origin, assets), reading -> {
            if (reading.failed() || (asking && reading.choices().hasVariants())) {
                askOptions(origin, reading.choices(), receiver);
            } else {
                receiver.accept(origin, reading.notes());
            }
        });
    }

    /** A failure is not reported here, since the options dialog shows it. */
    private static FontReading read(FontAsset.Origin origin, AssetCache assets) {
        FontChoices choices = FontChoices.NONE;
        List<String> notes = new ArrayList<>();
        try {
            choices = FontLoader.choices(origin);
            FontLoader.load(origin, notes::add);
            return new FontReading(assets.font(origin).failure().isPresent(), choices, notes);
        } catch (UserException e) {
            return new FontReading(true, choices, notes);
        }
    }

    private void askOptions(FontAsset.Origin origin, FontChoices choices, FontReceiver receiver) {
        // The dialog has shown the notes.
        prompts.options(origin, choices)
                .ifPresent(options -> load(
                        origin.withOptions(options), false, (chosen, notes) -> receiver.accept(chosen, List.of())));
    }

    private void tell(String name, String done, List<String> notes) {
        services.notices()
                .accept(Notice.warning(
                        done + " the font " + name + ". "
                                + notes.stream().map(Words::capitalised).collect(Collectors.joining(" ")),
                        new Notice.NoticeButton("Options…", () -> changeOptions(name))));
    }

    private void setOrigin(String label, String name, FontAsset.Origin origin) {
        editor.apply(label, state -> FontEdits.change(state, name, font -> font.withOrigin(origin)));
    }

    private void add(FontAsset.Origin origin, List<String> notes) {
        FontAsset font = FontAsset.of(origin);
        int size = origin.options().size();
        String wanted = InputFiles.stem(Path.of(origin.description())) + (size == 0 ? "" : "-" + size);
        String name = AssetEdits.nameFor(editor.design(), new Reference(Reference.AssetType.FONT, wanted), font);
        if (!editor.apply("Add font", state -> AssetEdits.useFont(state, name, font))) {
            return;
        }
        if (notes.isEmpty()) {
            services.notices().accept(Notice.info("Added the font " + name + "; choose it in a text's inspector."));
        } else {
            tell(name, "Added", notes);
        }
    }
}
