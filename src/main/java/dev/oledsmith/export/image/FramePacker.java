package dev.oledsmith.export.image;

import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Layout;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Packs page arrays as differences. Each byte is an order: 00-7F copies the 1 to 128 bytes that follow, 80-BF skips 1 to
 * 64 bytes that are as in the frame before, and C0-FF repeats the next byte 1 to 64 times. A frame ends when it is full.
 */
final class FramePacker {
    private static final int SKIP = 0x80;
    private static final int REPEAT = 0xC0;
    private static final int LONGEST_COPY = 128;
    private static final int LONGEST_RUN = 64;

    private FramePacker() {}

    /** The first frame skips nothing, so the animation can start and loop on any buffer. */
    static byte[] pack(Clip clip) {
        var out = new ByteArrayOutputStream();
        byte[] before = null;
        for (Clip.TimedFrame frame : clip.frames()) {
            byte[] pages = Layout.PAGE.pack(frame.pixels());
            pack(before, pages, out);
            before = pages;
        }
        return out.toByteArray();
    }

    /** Finds the shortest orders by working back from the end. */
    private static void pack(byte @Nullable [] before, byte[] frame, ByteArrayOutputStream out) {
        int[] cost = new int[frame.length + 1];
        int[] order = new int[frame.length];
        int same = 0;
        int equal = 0;
        for (int at = frame.length - 1; at >= 0; at--) {
            same = before != null && before[at] == frame[at] ? same + 1 : 0;
            equal = at + 1 < frame.length && frame[at + 1] == frame[at] ? equal + 1 : 1;
            cost[at] = Integer.MAX_VALUE;
            for (int count = 1; count <= Math.min(LONGEST_COPY, frame.length - at); count++) {
                int kind = count > LONGEST_RUN ? 0 : count <= same ? SKIP : count <= equal ? REPEAT : 0;
                int total = cost[at + count] + (kind == SKIP ? 1 : kind == REPEAT ? 2 : 1 + count);
                if (total < cost[at]) {
                    cost[at] = total;
                    order[at] = kind + count - 1;
                }
            }
        }
        for (int at = 0; at < frame.length; at += 1 + order[at] % (order[at] < SKIP ? LONGEST_COPY : LONGEST_RUN)) {
            out.write(order[at]);
            out.write(frame, at, order[at] < SKIP ? order[at] + 1 : order[at] < REPEAT ? 0 : 1);
        }
    }
}
