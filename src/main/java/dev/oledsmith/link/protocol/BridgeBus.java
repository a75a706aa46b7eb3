package dev.oledsmith.link.protocol;

import dev.oledsmith.panel.PanelBus;
import dev.oledsmith.panel.PanelSetup;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A bus on the far side of a bridge. Calls become steps, packed into as few requests as fit. */
final class BridgeBus implements PanelBus {
    /** A fill costs three bytes and makes the data after it pay for a new header. */
    private static final int SHORTEST_FILL = 6;

    private static final int LARGEST_COUNT = 255;
    private static final Duration RESET_TIME = Duration.ofMillis(20);

    /** Twice the nine clocks of an I2C byte, as a board may not reach the clock that it was asked for. */
    private static final int CLOCKS_PER_BYTE = 18;

    private final RequestWindow window;
    private final int largestPayload;
    private final Duration byteTime;
    private final ByteArrayOutputStream steps = new ByteArrayOutputStream();

    /** How long the steps that are held will keep the bridge busy. */
    private Duration work = Duration.ZERO;

    /** Configures the bridge for the setup's bus. */
    static BridgeBus open(Handshake.Negotiated bridge, PanelSetup setup) {
        byte[] payload = new byte[6];
        Packet.fields(payload)
                .put((byte) Protocol.codeOf(setup.bus()))
                .put((byte) setup.address())
                .putInt(setup.clockHz());
        bridge.window().submit(Protocol.CONFIGURE, payload, Duration.ZERO);
        // Arduino's SPI.begin holds interrupts off for so long that bytes arriving at 1 Mbaud would be lost.
        bridge.window().drain();
        return new BridgeBus(bridge.window(), bridge.greeting().largestPayload(), setup.clockHz());
    }

    private BridgeBus(RequestWindow window, int largestPayload, int clockHz) {
        this.window = window;
        this.largestPayload = largestPayload;
        this.byteTime = Duration.ofSeconds(CLOCKS_PER_BYTE).dividedBy(clockHz);
    }

    @Override
    public void write(boolean isData, byte[] bytes) {
        int literalStart = 0;
        int at = 0;
        while (isData && at < bytes.length) {
            int end = at + 1;
            while (end < bytes.length && bytes[end] == bytes[at] && end - at < LARGEST_COUNT) {
                end++;
            }
            if (end - at >= SHORTEST_FILL) {
                addLiteral(Protocol.STEP_DATA, bytes, literalStart, at);
                add(byteTime.multipliedBy(end - at), Protocol.STEP_FILL, end - at, bytes[at]);
                literalStart = end;
            }
            at = end;
        }
        addLiteral(isData ? Protocol.STEP_DATA : Protocol.STEP_COMMANDS, bytes, literalStart, bytes.length);
    }

    @Override
    public void delay(int milliseconds) {
        for (int left = milliseconds; left > 0; left -= LARGEST_COUNT) {
            int part = Math.min(left, LARGEST_COUNT);
            add(Duration.ofMillis(part), Protocol.STEP_DELAY, part);
        }
    }

    @Override
    public void reset() {
        add(RESET_TIME, Protocol.STEP_RESET);
    }

    @Override
    public void supply(boolean on) {
        add(Duration.ZERO, Protocol.STEP_SUPPLY, on ? 1 : 0);
    }

    /** Sends what is held, without waiting for the reply. */
    @Override
    public void flush() {
        if (steps.size() > 0) {
            window.submit(Protocol.RUN, steps.toByteArray(), work);
            steps.reset();
            work = Duration.ZERO;
        }
    }

    /** Returns the 7-bit addresses that answer on I2C. */
    List<Integer> scan() {
        window.submit(Protocol.SCAN, new byte[0], byteTime.plusMillis(1).multipliedBy(8L * Protocol.SCAN_BYTES));
        return BitSet.valueOf(window.drain()).stream()
                .limit(8L * Protocol.SCAN_BYTES)
                .boxed()
                .toList();
    }

    private void addLiteral(int step, byte[] bytes, int from, int to) {
        int at = from;
        while (at < to) {
            makeRoom(3);
            int count = Math.min(Math.min(to - at, LARGEST_COUNT), largestPayload - steps.size() - 2);
            add(byteTime.multipliedBy(count + 2L), step, count);
            steps.write(bytes, at, count);
            at += count;
        }
    }

    private void add(Duration time, int... bytes) {
        makeRoom(bytes.length);
        IntStream.of(bytes).forEach(steps::write);
        work = work.plus(time);
    }

    private void makeRoom(int bytes) {
        if (steps.size() + bytes > largestPayload) {
            flush();
        }
    }
}
