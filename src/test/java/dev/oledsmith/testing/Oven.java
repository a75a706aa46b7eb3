package dev.oledsmith.testing;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ExportSettings;
import dev.oledsmith.design.Source;
import java.nio.file.Path;

/** The reference oven, for the designer's tests. */
public final class Oven {
    /** With this target, the status bar builds no driver after each edit. */
    public static final ExportSettings AS_PAGE_ARRAYS =
            new ExportSettings("bin", new Source(Path.of("out").toAbsolutePath()), "", null);

    private Oven() {}

    public static Design design() {
        return Devices.open(Devices.oven()).design().withExport(AS_PAGE_ARRAYS);
    }
}
