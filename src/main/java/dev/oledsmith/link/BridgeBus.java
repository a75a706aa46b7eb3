package dev.oledsmith.link;

import dev.oledsmith.panel.Bus;
import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;

/** A bus on the far side of a bridge. Calls become steps, packed into as few requests as fit. */
final class BridgeBus implements Bus {
    /** A fill costs three bytes and makes the data after it pay for a new header. */
    private static final int SHORTEST_FILL = 6;

    private static final int LARGEST_COUNT = 255;

    private final BridgeClient client;
    private final ByteArrayOutputStream steps = new ByteArrayOutputStream();

    private int delayMilliseconds;

    BridgeBus(BridgeClient client) {
        this.client = client;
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
                add(Protocol.STEP_FILL, end - at, bytes[at]);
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
            add(Protocol.STEP_DELAY, part);
            delayMilliseconds += part;
        }
    }

    @Override
    public void reset() {
        add(Protocol.STEP_RESET);
    }

    @Override
    public void supply(boolean on) {
        add(Protocol.STEP_SUPPLY, on ? 1 : 0);
    }

    @Override
    public void flush() {
        byte[] pending = steps.toByteArray();
        int delay = delayMilliseconds;
        steps.reset();
        delayMilliseconds = 0;
        if (pending.length > 0) {
            client.run(pending, delay);
        }
    }

    private void addLiteral(int step, byte[] bytes, int from, int to) {
        int at = from;
        while (at < to) {
            makeRoom(3);
            int count = Math.min(Math.min(to - at, LARGEST_COUNT), client.largestPayload() - steps.size() - 2);
            add(step, count);
            steps.write(bytes, at, count);
            at += count;
        }
    }

    private void add(int... bytes) {
        makeRoom(bytes.length);
        IntStream.of(bytes).forEach(steps::write);
    }

    private void makeRoom(int bytes) {
        if (steps.size() + bytes > client.largestPayload()) {
            flush();
        }
    }
}
