package dev.oledsmith.link.serial;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.io.UserException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Lists serial ports from sysfs. jSerialComm would open each built-in one to see if it exists, which pulses the DTR line
 * of whatever is plugged in there.
 */
final class LinuxPorts {
    static final Path TERMINALS = Path.of("/sys/class/tty");

    /** The {@code type} of a port that the driver has reserved, but found no UART behind. */
    private static final String NO_UART = "0";

    private LinuxPorts() {}

    static List<SerialPorts.PortInfo> list(Path terminals) {
        try (Stream<Path> all = Files.list(terminals)) {
            return all.flatMap(terminal -> describe(terminal).stream()).toList();
        } catch (IOException e) {
            throw UserException.ofFile(terminals, "read", e);
        }
    }

    private static Optional<SerialPorts.PortInfo> describe(Path terminal) {
        String name = String.valueOf(terminal.getFileName());
        String path = "/dev/" + name;
        if (name.startsWith("rfcomm")) {
            return Optional.of(SerialPorts.PortInfo.of(path, "Bluetooth port", -1));
        }
        Path device;
        try {
            device = terminal.resolve("device").toRealPath();
        } catch (IOException e) {
            // Consoles have no device, and neither has a port that was just unplugged.
            return Optional.empty();
        }
        for (Path parent = device; parent != null; parent = parent.getParent()) {
            String vendor = attribute(parent, "idVendor").orElse("");
            if (vendor.matches("\\p{XDigit}{4}")) {
                String product = attribute(parent, "product").orElse("USB serial port");
                return Optional.of(SerialPorts.PortInfo.of(path, product, Integer.parseInt(vendor, 16)));
            }
        }
        return attribute(terminal, "type").equals(Optional.of(NO_UART))
                ? Optional.empty()
                : Optional.of(SerialPorts.PortInfo.of(path, "Built-in port", -1));
    }

    private static Optional<String> attribute(Path folder, String name) {
        try {
            return Optional.of(new String(Files.readAllBytes(folder.resolve(name)), UTF_8).strip());
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
