package dev.oledsmith.design.file;

import dev.oledsmith.design.Design;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.io.Words;
import java.util.List;

/** The starter projects that come with Oledsmith. */
public final class Templates {
    private Templates() {}

    public static List<String> names() {
        return Bundled.names("templates", ProjectFile.SUFFIX);
    }

    public static Design named(String name) {
        String found = Words.choose(names(), known -> known, "template", name);
        return ProjectFile.parse(Bundled.text("templates/" + found + ProjectFile.SUFFIX), found);
    }
}
