package dev.oledsmith.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The fonts that make_fonts.py builds, once for each run. */
public final class MadeFonts {
    private static Path folder;

    private MadeFonts() {}

    public static synchronized Path file(String name) {
        if (folder == null) {
            Outside.file("/usr/lib/python3/dist-packages/fontTools", "python3-fonttools and python3-brotli");
            try {
                Path made = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "fonts");
                Outside.run(
                        made,
                        "/usr/bin/python3",
                        Path.of("src/test/python/make_fonts.py").toAbsolutePath());
                folder = made;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return folder.resolve(name);
    }
}
