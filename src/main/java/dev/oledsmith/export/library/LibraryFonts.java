package dev.oledsmith.export.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.font.Face;
import dev.oledsmith.export.font.FaceSubsets;
import dev.oledsmith.export.font.FontFormats;
import dev.oledsmith.export.font.FontJob;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.io.UserException;
import dev.oledsmith.program.DrawText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The subsets that a library prints, in its own format. One that is past the format's limits is left out. */
final class LibraryFonts {
    private final Map<Face, WrittenFont> written = new LinkedHashMap<>();

    private record WrittenFont(FontJob job, String source) {}

    LibraryFonts(String formatId, String prefix, FaceSubsets wanted) {
        var names = new Identifiers();
        for (FaceSubsets.FaceSubset subset : wanted.all()) {
            String symbol = prefix + "_font_" + names.claim(subset.face().title(), "font", "_bitmaps", "_glyphs");
            try {
                var job = new FontJob(
                        symbol, subset.face().subset(subset.font(), subset.characters()), Map.of(), note -> {});
                written.put(
                        subset.face(),
                        new WrittenFont(
                                job, new String(FontFormats.named(formatId).write(job), UTF_8)));
            } catch (UserException pastALimit) {
                // Its texts are drawn as bitmaps, or by the runtime.
            }
        }
    }

    Optional<FontJob> job(DrawText text) {
        return Optional.ofNullable(written.get(Face.of(text))).map(WrittenFont::job);
    }

    List<FontJob> jobs() {
        return written.values().stream().map(WrittenFont::job).toList();
    }

    List<OutputFile> files() {
        return written.values().stream()
                .map(font -> OutputFile.source(font.job().name() + ".h", font.source()))
                .toList();
    }
}
