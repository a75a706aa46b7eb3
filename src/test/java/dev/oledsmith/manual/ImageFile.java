package dev.oledsmith.manual;

import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.Words;
import dev.oledsmith.testing.Outside;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import org.junit.jupiter.api.TestInfo;

/** The file of one of the manual's pictures, in the folder from which {@code docs/retake} takes them. */
record ImageFile(String name) {
    private static final Path FOLDER = Path.of("target/retake/images").toAbsolutePath();

    /** The method {@code textFaces} makes the picture {@code text-faces}. */
    static ImageFile of(TestInfo method) {
        return new ImageFile(
                Words.lower(method.getTestMethod().orElseThrow().getName().replaceAll("(?=[A-Z])", "-")));
    }

    /** Writes a PNG with a palette, which is a third of the size. */
    void write(BufferedImage picture) {
        Path file = FOLDER.resolve(name + ".png");
        AtomicFiles.write(file, ImageEncoder.encode(picture, "png"));
        Outside.run(FOLDER, "convert", file, "+dither", "-colors", 255, "-strip", "-quality", 90, "PNG8:" + file);
    }

    void write(Film film) {
        AtomicFiles.write(FOLDER.resolve(name + ".gif"), film.gif());
    }
}
