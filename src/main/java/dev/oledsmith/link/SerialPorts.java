package dev.oledsmith.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import dev.oledsmith.io.UserException;
import java.io.File;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The machine's serial ports. Listing them opens none. */
public final class SerialPorts {
    /** jSerialComm's time-outs move in steps of this size. */
    private static final int READ_MILLISECONDS = 100;

    public record Listed(String path, String description) {}

    private SerialPorts() {}

    public static List<Listed> list() {
        return Stream.of(SerialPort.getCommPorts())
                .map(port -> new Listed(port.getSystemPortPath(), port.getPortDescription()))
                .sorted(Comparator.comparing(Listed::path))
                .toList();
    }

    public static Port open(String name) {
        SerialPort port = find(name);
        port.setComPortParameters(Protocol.BAUD, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(
                SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, READ_MILLISECONDS, 0);
        if (port.openPort()) {
            return new Opened(name, port);
        }
        var device = new File(port.getSystemPortPath());
        if (device.exists() && !device.canWrite()) {
            throw new UserException(
                    name,
                    "you have no permission to open this port",
                    "On Linux, run `sudo usermod -aG dialout $USER`, then log out and in.");
        }
        throw new UserException(
                name, "the port is busy or is not a serial port", "Close any serial monitor that has it open.");
    }

    /** Runs the action when the JVM exits, while ports are still open; an ordinary hook would race their closing. */
    public static void beforeExit(Runnable action) {
        SerialPort.addShutdownHook(new Thread(action, "before-exit"));
    }

    private static SerialPort find(String name) {
        var missing = new UserException(
                name, "there is no such serial port", "Plug the board in; `oledsmith ports` lists the ports.");
        // For a path that is not there, jSerialComm would try its last part under /dev, which may be another device.
        if (name.contains("/") && !new File(name).exists()) {
            throw missing;
        }
        if (new File(name).isFile() || new File(name).isDirectory()) {
            throw new UserException(name, "this is a file, not a serial port", "`oledsmith ports` lists the ports.");
        }
        try {
            return SerialPort.getCommPort(name);
        } catch (SerialPortInvalidPortException e) {
            throw missing;
        }
    }

    /** After an unplug {@code isOpen} stays true, so only the results of reads and writes tell. */
    private record Opened(String name, SerialPort port) implements Port {
        @Override
        public void write(byte[] bytes) {
            if (port.writeBytes(bytes, bytes.length) != bytes.length) {
                throw unplugged();
            }
        }

        @Override
        public byte[] read() {
            byte[] buffer = new byte[256];
            int count = port.readBytes(buffer, buffer.length);
            if (count < 0) {
                throw unplugged();
            }
            return Arrays.copyOf(buffer, count);
        }

        @Override
        public void close() {
            port.closePort();
        }

        private UserException unplugged() {
            return new UserException(name, "the port went away", "Plug the board in again.");
        }
    }
}
