package dev.oledsmith.panel;

/** How the RAM pointer moves after each data byte, in the order of command 20's argument. */
public enum Addressing {
    HORIZONTAL,
    VERTICAL,
    PAGE;

    /** Returns the mode after command 20; the invalid argument 3 changes nothing. */
    public Addressing after(int argument) {
        return (argument & 3) == 3 ? this : values()[argument & 3];
    }
}
