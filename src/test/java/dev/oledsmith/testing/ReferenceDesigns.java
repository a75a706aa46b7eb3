package dev.oledsmith.testing;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.ProjectFile;
import java.nio.file.Path;
import java.util.List;

/** Realistic projects for measuring firmware: a 3D printer, a bench meter, a music player, a pager and the boiler. */
public final class ReferenceDesigns {
    public static final List<String> NAMES = List.of("printer", "meter", "player", "notice", "boiler");
    public static final Path FOLDER = Path.of("src/test/resources/designs");

    private ReferenceDesigns() {}

    /** The boiler's fonts are not the project's, so it comes with the reference material. */
    public static Design named(String name) {
        String file = name + ".oled.json";
        return ProjectFile.open(name.equals("boiler") ? Outside.shared("reference/" + file) : FOLDER.resolve(file))
                .design();
    }
}
