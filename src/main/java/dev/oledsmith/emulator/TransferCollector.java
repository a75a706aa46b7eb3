package dev.oledsmith.emulator;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the bytes that a reader finds into transfers. */
final class TransferCollector {
    private static final int MOST = 1_000_000;
    /** No 7-bit address is this high, so a capture that has one shows whole address bytes. */
    private static final int FIRST_RESERVED_ADDRESS = 0x78;

    private final String file;
    private final List<BusTransfer> finished = new ArrayList<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private BusTransfer.@Nullable TransferType kind;
    private int line;
    private double seconds;
    private boolean refused;

    TransferCollector(String file) {
        this.file = file;
    }

    UserException error(Object position, String problem, String cure) {
        return new UserException(file + ":" + position, problem, cure);
    }

    void begin(BusTransfer.TransferType next, int atLine, double atSeconds) {
        end();
        if (finished.size() == MOST) {
            throw error(atLine, "the limit is " + Words.counted(MOST, "transfer"), "Export a shorter stretch.");
        }
        kind = next;
        line = atLine;
        seconds = atSeconds;
        refused = false;
    }

    /** A byte outside a transfer, as at the start of a capture or in a read, is dropped. */
    void add(int value) {
        if (kind != null) {
            bytes.write(value);
        }
    }

    /** Notes a missing acknowledge, which matters if it follows the address. */
    void notAcknowledged() {
        refused |= bytes.size() == 1;
    }

    /**
     * Adds an SPI byte from a decoder that was given the D/C pin as MISO. The chip samples that pin with the last bit.
     */
    void addSpi(int mosi, int miso, int atLine, double atSeconds) {
        if (Integer.bitCount((miso ^ (miso >> 1)) & 0x7F) > 1) {
            throw noDataCommandPin(atLine);
        }
        BusTransfer.TransferType next =
                (miso & 1) != 0 ? BusTransfer.TransferType.DATA : BusTransfer.TransferType.COMMAND;
        if (next != kind || atSeconds - seconds > 0.001) {
            begin(next, atLine, atSeconds);
        }
        add(mosi);
    }

    UserException noDataCommandPin(int atLine) {
        return error(
                atLine,
                "this SPI capture lacks the D/C pin, which tells commands from pixels",
                "Give the SPI decoder the D/C channel as its MISO, and export both MOSI and MISO.");
    }

    void end() {
        if (kind != null) {
            finished.add(new BusTransfer(kind, bytes.toByteArray(), line, seconds, refused));
        }
        kind = null;
        bytes.reset();
    }

    List<BusTransfer> all() {
        end();
        return finished;
    }

    /** Returns the writes of an analyser, which may be set to show I2C addresses with 7 bits or with 8. */
    List<BusTransfer> allWithAddressBytes() {
        List<byte[]> i2c = all().stream()
                .filter(transfer -> transfer.kind() == BusTransfer.TransferType.I2C)
                .map(BusTransfer::bytes)
                .toList();
        if (i2c.stream().allMatch(transfer -> (transfer[0] & 0xFF) < FIRST_RESERVED_ADDRESS)) {
            i2c.forEach(transfer -> transfer[0] = (byte) (transfer[0] << 1));
        }
        return finished;
    }
}
