package dev.oledsmith.export.calls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.font.ByteCodes;
import dev.oledsmith.export.font.Face;
import dev.oledsmith.export.font.FontFormats;
import dev.oledsmith.export.font.FontJob;
import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.io.UserException;
import dev.oledsmith.render.Renderer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Subsets in a library's own font format. One that is past the format's limits is left out, and its texts are drawn otherwise. */
final class LibraryFonts {
    private final Map<Face, Written> written = new LinkedHashMap<>();

    private record Written(FontJob job, String source) {}

    LibraryFonts(String formatId, Subsets wanted, Renderer renderer) {
        wanted.all()
                .forEach(subset ->
                        write(formatId, subset, renderer).ifPresent(font -> written.put(subset.face(), font)));
    }

    boolean has(Face face) {
        return written.containsKey(face);
    }

    String symbol(Face face) {
        return job(face).name();
    }

    /** Returns a text in the one-byte codes that the font gave its characters. */
    byte[] recoded(Face face, String text) {
        return ByteCodes.forGfx(job(face)).recoded(text).getBytes(StandardCharsets.ISO_8859_1);
    }

    List<OutputFile> files() {
        return written.values().stream()
                .map(font -> OutputFile.source(font.job().name() + ".h", font.source()))
                .toList();
    }

    private FontJob job(Face face) {
        return requireNonNull(written.get(face)).job();
    }

    private static Optional<Written> write(String formatId, Subsets.Subset subset, Renderer renderer) {
        try {
            BitmapFont font = subset.face().subset(renderer.font(subset.face().name()), subset.characters());
            var job = new FontJob(subset.symbol(), font, Map.of(), note -> {});
            return Optional.of(
                    new Written(job, new String(FontFormats.named(formatId).write(job), UTF_8)));
        } catch (UserException pastALimit) {
            return Optional.empty();
        }
    }
}
