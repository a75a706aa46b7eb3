package dev.oledsmith.link.serial;

import com.fazecast.jSerialComm.SerialPort;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.UnpackFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Gives jSerialComm its native part. Its own copy would lie in the temporary folder, writable by every user. */
final class SerialLibrary {
    private static final String PATH = "jSerialComm.library.path";

    /** The jar's folders for each {@code os.arch}, in the order in which the library tries them. */
    private static final Map<String, List<String>> PROCESSORS = Map.of(
            "amd64", List.of("x86_64", "amd64"),
            "x86_64", List.of("x86_64"),
            "x86", List.of("x86"),
            "i386", List.of("x86"),
            "aarch64", List.of("aarch64", "armv8_64", "arm64"),
            "arm", List.of("armv5", "armv6hf", "armv7hf", "armv8_32"),
            "ppc64le", List.of("ppc64le"));

    private static boolean loaded;

    private SerialLibrary() {}

    /** Call this before anything touches {@code SerialPort}. */
    static synchronized void load() {
        if (loaded) {
            return;
        }
        if (System.getProperty(PATH) == null) {
            System.setProperty(PATH, unpack().toString());
            // Otherwise it deletes other programs' copies, if they are of other versions.
            System.setProperty("fazecast.jSerialComm.appid", "oledsmith");
        }
        try {
            SerialPort.getVersion();
        } catch (LinkageError e) {
            throw UnpackFolder.notLoaded("the serial port library", e);
        }
        loaded = true;
    }

    private static Path unpack() {
        Path folder = UnpackFolder.of("jSerialComm");
        String system = System.getProperty("os.name");
        String form = system.startsWith("Windows")
                ? "Windows/%s/jSerialComm.dll"
                : system.startsWith("Mac") ? "OSX/%s/libjSerialComm.jnilib" : system + "/%s/libjSerialComm.so";
        for (String processor : PROCESSORS.getOrDefault(System.getProperty("os.arch"), List.of())) {
            String name = form.replace("%s", processor);
            try (InputStream in = SerialPort.class.getResourceAsStream("/" + name)) {
                if (in != null) {
                    AtomicFiles.write(folder.resolve(name), in.readAllBytes());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return folder;
    }
}
