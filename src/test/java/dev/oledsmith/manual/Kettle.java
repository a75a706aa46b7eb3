package dev.oledsmith.manual;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.testing.ManualPage;
import java.nio.file.Path;

/** The tutorial's project. {@code TutorialTest} holds that the page's steps make just this. */
final class Kettle {
    private Kettle() {}

    static Design design() {
        return ProjectFile.parse(
                new ManualPage(Path.of("docs/start/tutorial.md")).blocks("json").get(0), "kettle");
    }
}
