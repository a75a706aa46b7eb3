package dev.oledsmith.panel.controller;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The driver chips. All that differs between them is in their {@link ControllerFamily}. */
public enum Controller {
    /** Includes the commands that the SSD1306B added, since modules do not say which they carry. */
    SSD1306(Ssd1306Family::new),
    SSD1315(Ssd1306Family::new),
    SSD1309(Ssd1306Family::new),
    SH1106(Sh1106Family::new),
    SH1107(Sh1107Family::new),
    SSD1305(Ssd1305Family::new),
    ST7565(St7565Family::new),
    ST7567(St7565Family::new),
    UC1701(St7565Family::new);

    @SuppressWarnings("ImmutableEnumChecker") // A family holds nothing but its chip.
    private final ControllerFamily family;

    Controller(Function<Controller, ControllerFamily> family) {
        this.family = family.apply(this);
    }

    /** Returns the first chip whose manual lists an opcode. */
    public static Optional<Controller> firstWith(int opcode) {
        return Stream.of(values()).filter(chip -> chip.family.has(opcode)).findFirst();
    }

    public ControllerFamily family() {
        return family;
    }

    public RamLayout ram() {
        return family.ram();
    }

    /** On an LCD a set bit is a dark pixel, and the light comes from outside the chip. */
    public boolean isLcd() {
        return family.isLcd();
    }
}
