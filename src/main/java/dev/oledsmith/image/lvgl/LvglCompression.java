package dev.oledsmith.image.lvgl;

import dev.oledsmith.io.UserException;
import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Unpacks LVGL 9's compressed images: the method, the two lengths, and then run lengths or an LZ4 block. */
final class LvglCompression {
    private static final int RUN_LENGTHS = 1;
    private static final int LZ4 = 2;
    private static final int MOST_BYTES = 64 << 20;

    private LvglCompression() {}

    /** @param unit the bytes of a pixel, and 1 for smaller pixels */
    static ByteBuffer unpack(ByteBuffer packed, int unit) {
        try {
            int method = packed.getInt() & 0x0F;
            ByteBuffer in = packed.slice(12, packed.getInt()).order(ByteOrder.LITTLE_ENDIAN);
            int length = packed.getInt();
            if (length < 0 || length > MOST_BYTES || (method != RUN_LENGTHS && method != LZ4)) {
                throw new UserException(
                        "its compression is unknown, or it unpacks past the limit", "Use the original picture.");
            }
            // The last run may be padded to a whole unit.
            ByteBuffer out = ByteBuffer.allocate(length + unit);
            while (in.hasRemaining()) {
                if (method == LZ4) {
                    sequence(in, out);
                } else {
                    run(in, out, unit);
                }
            }
            return out.flip();
        } catch (BufferOverflowException | BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new UserException("its compressed data is damaged", "Get a whole copy.");
        }
    }

    private static void run(ByteBuffer in, ByteBuffer out, int unit) {
        int control = in.get() & 0xFF;
        byte[] part = new byte[control < 0x80 ? unit : (control - 0x80) * unit];
        in.get(part);
        for (int i = 0; i < (control < 0x80 ? control : 1); i++) {
            out.put(part);
        }
    }

    private static void sequence(ByteBuffer in, ByteBuffer out) {
        int token = in.get() & 0xFF;
        for (long left = length(in, token >> 4); left > 0; left--) {
            out.put(in.get());
        }
        if (in.hasRemaining()) {
            int distance = in.getChar();
            for (long left = length(in, token & 0x0F) + 4; left > 0; left--) {
                out.put(out.get(out.position() - distance));
            }
        }
    }

    private static long length(ByteBuffer in, int start) {
        long length = start;
        for (int more = start == 0x0F ? 0xFF : 0; more == 0xFF; length += more) {
            more = in.get() & 0xFF;
        }
        return length;
    }
}
