package dev.oledsmith.font.freetype;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.UnpackFolder;
import org.lwjgl.Version;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.Library;
import org.lwjgl.system.Platform;
import org.lwjgl.system.SharedLibrary;
import org.lwjgl.system.linux.DynamicLinkLoader;
import org.lwjgl.util.freetype.FreeType;

/**
 * Loads the bundled FreeType so that it keeps to itself. GTK brings the system's FreeType into the process, and by
 * default Linux would send the bundled one's internal calls there. The two versions then corrupt each other's memory.
 */
final class FreeTypeLibrary {
    private static boolean loaded;

    private FreeTypeLibrary() {}

    /** Call this before anything touches LWJGL's {@code FreeType} class, which then finds the library already open. */
    static synchronized void load() {
        if (loaded) {
            return;
        }
        if (Configuration.SHARED_LIBRARY_EXTRACT_PATH.get() == null) {
            Configuration.SHARED_LIBRARY_EXTRACT_PATH.set(
                    UnpackFolder.of("lwjgl-" + Version.getVersion()).toString());
        }
        try {
            if (Platform.get() == Platform.LINUX) {
                openApart();
            }
            FreeType.getLibrary();
        } catch (LinkageError e) {
            throw UnpackFolder.notLoaded("FreeType, which reads this font,", e);
        }
        loaded = true;
    }

    private static void openApart() {
        // LWJGL unpacks the file only by opening it, in the usual way, so it is closed and opened again.
        SharedLibrary unpacked = Library.loadNative(FreeTypeLibrary.class, "org.lwjgl.freetype", "freetype", true);
        String path = requireNonNull(unpacked.getPath());
        unpacked.free();
        if (DynamicLinkLoader.dlopen(path, DynamicLinkLoader.RTLD_NOW | DynamicLinkLoader.RTLD_DEEPBIND) == 0) {
            throw new UnsatisfiedLinkError(DynamicLinkLoader.dlerror());
        }
    }
}
