package dev.oledsmith.testing;

import org.junit.jupiter.api.condition.OS;
import org.lwjgl.system.APIUtil;

/** The libraries that JavaFX takes from a Linux system. A server with only a JDK has none of them. */
public final class SystemLibraries {
    private SystemLibraries() {}

    /** JavaFX draws no text without these, even with no display. */
    public static void requireForText() {
        require("libpangoft2-1.0.so.0", "libpangoft2-1.0-0");
    }

    public static void requireForWindows() {
        require("libgtk-3.so.0", "libgtk-3-0");
        require("libXtst.so.6", "libxtst6");
    }

    private static void require(String library, String debianPackage) {
        Outside.require(!OS.LINUX.isCurrentOs() || loads(library), "the package " + debianPackage);
    }

    private static boolean loads(String library) {
        try {
            // It stays loaded: GLib cannot be unloaded and loaded again.
            return APIUtil.apiCreateLibrary(library).address() != 0;
        } catch (UnsatisfiedLinkError e) {
            return false;
        }
    }
}
