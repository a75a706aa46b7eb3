package dev.oledsmith.link.serial;

import com.fazecast.jSerialComm.SerialPort;
import dev.oledsmith.io.UserException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A serial port with a thread for each direction. jSerialComm's reads time out only in tenths of a second, its writes
 * never do, and {@code isOpen} stays true after an unplug.
 */
final class ThreadedSerialPort implements Port {
    private static final int READ_MILLISECONDS = 100;

    private final String name;
    private final SerialPort port;
    private final ByteQueue incoming = new ByteQueue();
    private final ByteQueue outgoing = new ByteQueue();
    private final Thread reader = new Thread(this::keepReading, "serial-in");
    private final Thread writer = new Thread(this::keepWriting, "serial-out");

    private volatile boolean ended;

    private ThreadedSerialPort(String name, SerialPort port) {
        this.name = name;
        this.port = port;
    }

    /** Returns nothing if the system refuses. */
    static Optional<Port> open(String name, SerialPort port) {
        port.setComPortParameters(INITIAL_BAUD, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_MILLISECONDS, 0);
        // The library's usual pause would come at each change of rate too, and outlast the bridge's trial of it.
        if (!port.openPort(0)) {
            return Optional.empty();
        }
        var opened = new ThreadedSerialPort(name, port);
        for (Thread thread : List.of(opened.reader, opened.writer)) {
            thread.setDaemon(true);
            thread.start();
        }
        return Optional.of(opened);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void write(byte[] bytes) {
        outgoing.add(bytes);
    }

    @Override
    public byte[] read(Duration patience) {
        byte[] bytes = incoming.take(ended ? Duration.ZERO : patience);
        if (ended) {
            throw new UserException(name, "the port went away", "Plug the board in again.");
        }
        return bytes;
    }

    @Override
    public boolean setBaud(int baud) {
        return port.setBaudRate(baud);
    }

    /** The reader goes first: left in its read, it would keep the device open and take the next link's first bytes. */
    @Override
    public void close() {
        end();
        try {
            reader.join(10L * READ_MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        // Windows would drop DTR first, and RTS without DTR resets an ESP board, which then loses the picture.
        port.clearRTS();
        port.clearDTR();
        port.closePort();
    }

    private void keepReading() {
        byte[] buffer = new byte[512];
        while (!ended) {
            int count = port.readBytes(buffer, buffer.length);
            if (count < 0) {
                end();
            } else if (count > 0) {
                incoming.add(Arrays.copyOf(buffer, count));
            }
        }
    }

    private void keepWriting() {
        while (!ended) {
            byte[] bytes = outgoing.take(Duration.ofDays(1));
            for (int at = 0; at < bytes.length && !ended; ) {
                int count = port.writeBytes(bytes, bytes.length - at, at);
                at += count;
                if (count <= 0) {
                    end();
                }
            }
        }
    }

    private void end() {
        ended = true;
        incoming.add(new byte[0]);
        outgoing.add(new byte[0]);
    }
}
