package dev.oledsmith.link.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.io.File;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** The machine's serial ports. Listing them opens none. */
public final class SerialPorts {
    /** By USB vendor. Their chips often call themselves no more than "USB Serial". */
    private static final Map<Integer, String> MAKERS = Map.of(
            0x0403, "FTDI",
            0x10C4, "CP210x",
            0x1A86, "CH340",
            0x2341, "Arduino",
            0x2E8A, "Raspberry Pi",
            0x303A, "Espressif");

    private static final AtomicBoolean HAS_EXIT_HOOK = new AtomicBoolean();

    public record PortInfo(String path, String description, boolean isUsb) {
        static PortInfo of(String path, String device, int usbVendor) {
            String maker = MAKERS.getOrDefault(usbVendor, "");
            String name = device.replaceAll("\\p{Cc}", "").strip();
            boolean saysMaker = Words.lower(name).contains(Words.lower(maker));
            return new PortInfo(path, saysMaker ? name : name + " (" + maker + ")", usbVendor > 0);
        }
    }

    private SerialPorts() {}

    /** Lists USB ports first, as a board is nearly always one. */
    public static List<PortInfo> list() {
        List<PortInfo> ports =
                Files.isDirectory(LinuxPorts.TERMINALS) ? LinuxPorts.list(LinuxPorts.TERMINALS) : listedByLibrary();
        return ports.stream()
                .sorted(Comparator.comparing((PortInfo port) -> !port.isUsb()).thenComparing(PortInfo::path))
                .toList();
    }

    private static List<PortInfo> listedByLibrary() {
        SerialLibrary.load();
        return Stream.of(SerialPort.getCommPorts())
                .map(port -> PortInfo.of(port.getSystemPortPath(), port.getPortDescription(), port.getVendorID()))
                // macOS has each port twice, and only the cu device opens without a carrier.
                .filter(port -> !port.path().startsWith("/dev/tty."))
                .toList();
    }

    public static Port open(String name) {
        SerialPort port = find(name);
        if (!HAS_EXIT_HOOK.getAndSet(true)) {
            // An ordinary hook would race the library's own, which closes the ports.
            SerialPort.addShutdownHook(new Thread(ExitActions::runAll, "before-exit"));
        }
        var device = new File(port.getSystemPortPath());
        return ThreadedSerialPort.open(name, port)
                .orElseThrow(() -> refusal(name, !device.exists() || (device.canRead() && device.canWrite())));
    }

    static UserException refusal(String name, boolean permitted) {
        return permitted
                ? new UserException(
                        name, "the port is busy or is not a serial port", "Close any serial monitor that has it open.")
                : new UserException(
                        name,
                        "you have no permission to open this port",
                        "On Linux, run `sudo usermod -aG dialout $USER`, then log out and in.");
    }

    private static SerialPort find(String name) {
        var missing = new UserException(
                name, "there is no such serial port", "Plug the board in; `oledsmith ports` lists the ports.");
        // For a path that is not there, jSerialComm would try its last part under /dev, which may be another device.
        if (name.isBlank() || (name.contains("/") && !new File(name).exists())) {
            throw missing;
        }
        if (new File(name).isFile() || new File(name).isDirectory()) {
            throw new UserException(name, "this is a file, not a serial port", "`oledsmith ports` lists the ports.");
        }
        SerialLibrary.load();
        try {
            return SerialPort.getCommPort(name);
        } catch (SerialPortInvalidPortException e) {
            throw missing;
        }
    }
}
