package dev.oledsmith.studio.document;

import dev.oledsmith.image.file.SourcePictures;
import dev.oledsmith.io.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The platform's file dialogs. Each returns nothing if the user cancels. */
public interface FilePicker {
    enum FileType {
        PROJECTS("*.json"),
        CAPTURES("*.txt", "*.csv", "*.i2c", "*.spi", "*.log"),
        TRANSLATIONS("*.csv", "*.tsv", "*.txt", "*.po"),
        IMAGES(
                "*.png",
                "*.bmp",
                "*.gif",
                "*.jpg",
                "*.jpeg",
                "*.webp",
                "*.tif",
                "*.tiff",
                "*.ico",
                "*.pbm",
                "*.pgm",
                "*.ppm",
                "*.pnm",
                "*.xbm",
                "*.svg",
                "*.apng",
                "*.xpm",
                "*.ase",
                "*.aseprite",
                "*.piskel"),
        ARRAYS(SourcePictures.EXTENSIONS.stream()
                .map(extension -> "*." + extension)
                .toArray(String[]::new)),
        ICONS("*.json", "*.zip"),
        FONTS(
                "*.bdf", "*.ttf", "*.otf", "*.ttc", "*.woff", "*.woff2", "*.pcf", "*.otb", "*.fon", "*.psf", "*.psfu",
                "*.hex", "*.gz", "*.h", "*.c", "*.cpp", "*.ino", "*.py", "*.java", "*.png");

        private final String patterns;

        FileType(String... patterns) {
            this.patterns = String.join(" ", patterns);
        }

        public List<String> patterns() {
            return List.of(patterns.split(" "));
        }

        public boolean matches(Path file) {
            return patterns().stream()
                    .anyMatch(pattern -> Words.lower(file.toString()).endsWith(pattern.substring(1)));
        }
    }

    Optional<Path> open(String title, FileType filter);

    /** Asks for pictures or arrays; several at once are the frames of an animation. */
    List<Path> openPictures();

    Optional<Path> save(String suggestedName);

    /** Asks where to save a file that is not a project. */
    Optional<Path> saveOther(String suggestedName);

    Optional<Path> folder(String title);
}
