package dev.oledsmith.link.protocol;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;

/** One message in either direction: sequence number, type, payload and CRC, stuffed with COBS between zero bytes. */
final class Packet {
    private static final int LONGEST_RUN = 0xFF;

    final int sequence;
    final int type;

    private final byte[] payload;

    Packet(int sequence, int type, byte... payload) {
        this.sequence = sequence & 0xFF;
        this.type = type & 0xFF;
        this.payload = payload.clone();
    }

    /** Numbers in a payload are little-endian. */
    static ByteBuffer fields(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    ByteBuffer payload() {
        return fields(payload.clone());
    }

    /** Tells whether this is a reply to the request, with a status. */
    boolean answers(Packet request) {
        return type == (request.type | Protocol.REPLY) && sequence == request.sequence && payload.length > 0;
    }

    /** The zero in front ends any noise that came before. */
    byte[] encode() {
        byte[] bytes = new byte[payload.length + 4];
        ByteBuffer plain = fields(bytes).put((byte) sequence).put((byte) type).put(payload);
        plain.putShort((short) crc(bytes, plain.position()));
        var frame = new ByteArrayOutputStream();
        frame.write(0);
        int start = 0;
        while (start <= bytes.length) {
            int end = start;
            while (end < bytes.length && bytes[end] != 0 && end - start < LONGEST_RUN - 1) {
                end++;
            }
            frame.write(end - start + 1);
            frame.write(bytes, start, end - start);
            start = end - start == LONGEST_RUN - 1 ? end : end + 1;
        }
        frame.write(0);
        return frame.toByteArray();
    }

    /** Decodes the bytes between two zeros; nothing if they are damaged. */
    static Optional<Packet> decode(byte[] frame) {
        var plain = new ByteArrayOutputStream();
        int at = 0;
        while (at < frame.length) {
            int code = frame[at] & 0xFF;
            if (at + code > frame.length) {
                return Optional.empty();
            }
            plain.write(frame, at + 1, code - 1);
            at += code;
            if (code != LONGEST_RUN && at < frame.length) {
                plain.write(0);
            }
        }
        byte[] bytes = plain.toByteArray();
        int end = bytes.length - 2;
        if (end < 2 || crc(bytes, end) != ((bytes[end] & 0xFF) | (bytes[end + 1] & 0xFF) << 8)) {
            return Optional.empty();
        }
        return Optional.of(new Packet(bytes[0], bytes[1], Arrays.copyOfRange(bytes, 2, end)));
    }

    /** CRC-16/CCITT-FALSE: polynomial 1021, starting from FFFF, most significant bit first. */
    static int crc(byte[] bytes, int length) {
        int crc = 0xFFFF;
        for (int i = 0; i < length; i++) {
            crc ^= (bytes[i] & 0xFF) << 8;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc << 1 ^ ((crc & 0x8000) != 0 ? 0x1021 : 0)) & 0xFFFF;
            }
        }
        return crc;
    }
}
