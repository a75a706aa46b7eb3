package dev.oledsmith.device;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Saved settings as bytes: their length, a record for each value, zeros up to a multiple of 64 bytes, and a CRC-16
 * (CCITT, from 0xFFFF) of all that. A record is a key, a number and its decimals, of 4, 4 and 1 bytes. Numbers have their
 * lowest byte first. Keys follow names and not places, so the bytes outlive a change of design.
 */
public final class SettingsCodec {
    private static final int RECORD = 9;
    private static final int BLOCK = 64;
    private static final int POLYNOMIAL = 0x1021;
    /** A table's row is a key, the value's index, its decimals, its least and its greatest, and then an enum's option keys. */
    private static final int OPTIONS = 5;

    private final int[][] table;

    public SettingsCodec(int[][] table) {
        this.table = table;
    }

    public static int size(int values) {
        return (2 + RECORD * values + 2 + BLOCK - 1) / BLOCK * BLOCK;
    }

    public byte[] save(NumberStore values) {
        ByteBuffer bytes = ByteBuffer.allocate(size(table.length)).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putShort((short) bytes.capacity());
        for (int[] row : table) {
            int number = values.get(row[1]);
            bytes.putInt(row[0])
                    .putInt(row.length > OPTIONS ? row[OPTIONS + number] : number)
                    .put((byte) row[2]);
        }
        return bytes.putShort(bytes.capacity() - 2, crc(bytes.array(), bytes.capacity() - 2))
                .array();
    }

    /** Returns false, and sets nothing, for blank or damaged bytes. More bytes may follow them. */
    public boolean load(byte[] saved, NumberStore values) {
        ByteBuffer bytes = ByteBuffer.wrap(saved).order(ByteOrder.LITTLE_ENDIAN);
        int length = saved.length < BLOCK ? 0 : bytes.getShort(0) & 0xFFFF;
        if (length == 0
                || length % BLOCK != 0
                || length > saved.length
                || bytes.getShort(length - 2) != crc(saved, length - 2)) {
            return false;
        }
        for (int at = 2; at + RECORD <= length - 2; at += RECORD) {
            for (int[] row : table) {
                if (row[0] == bytes.getInt(at)) {
                    restore(row, bytes.getInt(at + 4), saved[at + 8] & 0xFF, values);
                }
            }
        }
        return true;
    }

    private static void restore(int[] row, int number, int decimals, NumberStore values) {
        for (int option = OPTIONS; option < row.length; option++) {
            if (row[option] == number) {
                values.set(row[1], option - OPTIONS);
            }
        }
        if (row.length == OPTIONS) {
            BigDecimal units = BigDecimal.valueOf(number, decimals).movePointRight(row[2]);
            values.set(
                    row[1],
                    units.max(BigDecimal.valueOf(row[3]))
                            .min(BigDecimal.valueOf(row[4]))
                            .intValue());
        }
    }

    private static short crc(byte[] bytes, int length) {
        int crc = 0xFFFF;
        for (int at = 0; at < length; at++) {
            crc ^= bytes[at] << 8;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc << 1) ^ ((crc & 0x8000) == 0 ? 0 : POLYNOMIAL);
            }
        }
        return (short) crc;
    }
}
