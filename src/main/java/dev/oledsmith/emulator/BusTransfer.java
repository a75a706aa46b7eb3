package dev.oledsmith.emulator;

/**
 * One write on the bus.
 *
 * @param line where it starts in its file
 * @param seconds when it starts; NaN where the file does not say
 * @param refused whether the capture shows that nothing acknowledged its I2C address
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once it is read.
record BusTransfer(TransferType kind, byte[] bytes, int line, double seconds, boolean refused) {
    enum TransferType {
        /** The address byte comes first. */
        I2C,
        COMMAND,
        DATA
    }

    /** Returns whether it reached the panel. */
    boolean play(Emulator panel) {
        if (kind == TransferType.I2C) {
            return panel.transferI2c(bytes);
        }
        panel.write(kind == TransferType.DATA, bytes);
        return true;
    }
}
