package dev.oledsmith.link.protocol;

import java.nio.ByteBuffer;
import java.util.BitSet;

/** Turns a bridge's key reports into events. A report holds running counts, so the next one makes up for a lost one. */
final class KeyReports {
    private final BridgeKeyListener listener;
    private final BitSet held = new BitSet();

    /** The encoder's position, then each key's count of changes. */
    private byte[] counts = new byte[0];

    KeyReports(BridgeKeyListener listener) {
        this.listener = listener;
    }

    /** The first report only says where the counts stand, so a key that is already down does nothing. */
    void accept(ByteBuffer report) {
        byte[] before = counts;
        counts = new byte[Math.min(report.remaining(), 1 + Protocol.MOST_KEYS)];
        report.get(counts);
        if (before.length == 0 || before.length != counts.length) {
            return;
        }
        byte detents = (byte) (counts[0] - before[0]);
        if (detents != 0) {
            listener.turn(detents);
        }
        for (int key = 0; key < counts.length - 1; key++) {
            int changes = (counts[1 + key] - before[1 + key]) & 0xFF;
            for (int change = 1; change <= changes; change++) {
                set(key, ((before[1 + key] + change) & 1) != 0);
            }
        }
    }

    /** Lets go of every key, as the bridge may come back with other counts or not at all. */
    void forget() {
        counts = new byte[0];
        for (int key = 0; key < Protocol.MOST_KEYS; key++) {
            set(key, false);
        }
    }

    private void set(int key, boolean isDown) {
        if (held.get(key) != isDown) {
            held.set(key, isDown);
            listener.key(key, isDown);
        }
    }
}
