package dev.oledsmith.design;

import dev.oledsmith.io.Words;

/** The board that a project's firmware must fit. Its flash is what the bootloader leaves. */
public enum Board {
    UNO(32_256, 2_048),
    NANO(30_720, 2_048),
    MEGA(253_952, 8_192),
    /** Anything but an AVR, such as an ESP32 or an STM32. Its limits and its speed are not known. */
    OTHER(Integer.MAX_VALUE, Integer.MAX_VALUE);

    private final int flash;
    private final int ram;

    Board(int flash, int ram) {
        this.flash = flash;
        this.ram = ram;
    }

    public int flash() {
        return flash;
    }

    public int ram() {
        return ram;
    }

    /** Tells whether it runs the Uno's code at the Uno's speed. */
    public boolean isAvr() {
        return this != OTHER;
    }

    public String title() {
        return Words.capitalised(Words.id(this));
    }
}
