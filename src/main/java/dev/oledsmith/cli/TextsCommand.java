package dev.oledsmith.cli;

import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.render.language.TextsFile;
import dev.oledsmith.translation.LanguageCodes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "texts",
        description = "Writes a project's texts for translators, and keeps the translations that the file already has.",
        footer = "%nExample: oledsmith texts oven.oled.json --language de,fr -o texts.csv")
final class TextsCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The project.")
    private Path file;

    @Option(
            names = "--language",
            paramLabel = "CODE",
            split = ",",
            description = "Languages to add to the file. A .po file has one, which its name can give.")
    private List<String> languages = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "A .csv, .tsv, .po or .pot file.")
    private Path output = Path.of("");

    /** The project need not pass its checks: the file to be written may be the one that it misses. */
    @Override
    public void run() {
        // Excel saves Unicode text as .txt.
        if (!Words.lower(output.toString()).matches("(?s).*\\.(csv|tsv|txt|pot?)")) {
            throw misuse(new UserException(
                    output.toString(), "this is no file of texts", "End the name in .csv, .po or .pot."));
        }
        List<String> codes =
                asUsage(() -> languages.stream().map(LanguageCodes::require).toList());
        var renderer = new Renderer(ProjectFile.open(file).design(), new AssetCache());
        renderer.catalogue().guesses().forEach(guess -> message("note: " + guess));
        String summary = TextsFile.write(renderer, output, codes);
        result(output);
        // Read again, since the file may be one of them, and have been missing.
        renderer.design().languages().read().failures().forEach(failure -> warn(String.valueOf(failure.getMessage())));
        message("note: " + summary + ".");
    }
}
