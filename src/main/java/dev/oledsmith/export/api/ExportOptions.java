package dev.oledsmith.export.api;

import dev.oledsmith.design.ChosenIds;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.ExportSettings;
import dev.oledsmith.design.Source;
import dev.oledsmith.export.files.ExportOwner;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a target may need besides the design.
 *
 * @param folder where the files will go; targets use only its name
 * @param javaPackage empty for the unnamed package
 * @param template the user's Mustache file, or a folder of them
 * @param example the SDK to write a project for
 */
public record ExportOptions(
        Path folder,
        String javaPackage,
        @Nullable Path template,
        @Nullable ExampleSdk example) {
    private static final Pattern SKETCH_NAME = Pattern.compile("\\w[\\w.-]{0,62}");

    public static ExportOptions into(Path folder) {
        return new ExportOptions(folder, "", null, null);
    }

    public static ExportOptions of(ExportSettings settings) {
        Source template = settings.template();
        return new ExportOptions(
                settings.folder().file(), settings.javaPackage(), template == null ? null : template.file(), null);
    }

    /** Returns whose files an export with these options writes. Another package, template or example makes it another job. */
    public ExportOwner owner(Design design, Optional<Path> projectFile, Target target) {
        String option = target.takesPackage() ? javaPackage : "";
        if (target.takesTemplate() && template != null) {
            option = new Source(template)
                    .writtenFrom(projectFile
                            .map(file -> file.toAbsolutePath().normalize().getParent())
                            .orElse(null));
        }
        if (example != null) {
            option = example.toString();
        }
        String id = design.ids()
                .of(ChosenIds.IdOwner.PROJECT)
                .map(chosen -> " (" + chosen + ")")
                .orElse("");
        return new ExportOwner(design.name() + id, target.id() + " " + option, projectFile);
    }

    /** Returns the name of a sketch's main file, without {@code .ino}. Arduino needs it to be the folder's. */
    public String sketchName() {
        String name = folderName();
        if (!SKETCH_NAME.matcher(name).matches()) {
            throw new UserException(
                    folder.toString(),
                    "Arduino does not accept " + Words.quoted(name) + " as a sketch's name",
                    "Name the folder with letters, digits, _ and - only, such as my_sketch.");
        }
        return name;
    }

    /** Returns an example's file name. In a folder that holds the user's sketch it is that sketch's, so no second one appears. */
    public String exampleSketch(String fallback) {
        return (SKETCH_NAME.matcher(folderName()).matches() ? folderName() : fallback) + ".ino";
    }

    private String folderName() {
        return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    }
}
