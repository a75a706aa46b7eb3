package dev.oledsmith.link.protocol;

import dev.oledsmith.link.serial.Port;
import dev.oledsmith.panel.BusKind;

/** The numbers of the bridge protocol, which docs/reference/protocol.md describes. The sketch has the same in bridge_protocol.c. */
final class Protocol {
    static final int VERSION = 2;
    static final int BAUD = Port.INITIAL_BAUD;

    static final int HELLO = 0x01;
    static final int CONFIGURE = 0x02;
    static final int RUN = 0x03;
    static final int SET_BAUD = 0x04;
    static final int TRIAL = 0x05;
    static final int SCAN = 0x06;
    static final int KEYS = 0x07;
    /** Added to a request's type in its reply. Alone, it is a bridge saying that it has just started. */
    static final int REPLY = 0x80;
    /** Comes unasked, whenever a key or the encoder moves after a KEYS request. */
    static final int KEY_REPORT = 0xC0;

    /** The bit of a bridge with keys or an encoder among the capabilities. */
    static final int KEYS_CAPABILITY = 2;

    static final int MOST_KEYS = 8;

    static final int STEP_COMMANDS = 0x01;
    static final int STEP_DATA = 0x02;
    static final int STEP_FILL = 0x03;
    static final int STEP_DELAY = 0x04;
    static final int STEP_RESET = 0x05;
    static final int STEP_SUPPLY = 0x06;

    static final int OK = 0;
    static final int MALFORMED = 1;
    static final int UNSUPPORTED = 2;
    static final int NOT_READY = 3;
    static final int OUT_OF_ORDER = 4;
    static final int NO_ACKNOWLEDGE = 5;
    static final int BUS_FAULT = 6;

    /** Every bridge takes a payload of at least this size. */
    static final int SMALLEST_PAYLOAD = 32;

    /** A scan's reply has a bit for each 7-bit address. */
    static final int SCAN_BYTES = 16;

    private Protocol() {}

    /** Returns a bus's number in CONFIGURE, which is also its bit among the capabilities. */
    static int codeOf(BusKind bus) {
        return bus == BusKind.I2C ? 0 : 1;
    }
}
