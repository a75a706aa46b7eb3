package dev.oledsmith.panel;

/** How a panel is wired to its host. */
public enum BusKind {
    I2C,
    /** Four-wire SPI: clock, data, chip select and a data/command pin. */
    SPI
}
