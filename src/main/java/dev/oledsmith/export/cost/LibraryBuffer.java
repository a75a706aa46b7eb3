package dev.oledsmith.export.cost;

import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.controller.Controller;

/** A library's frame buffer and its bus, whoever draws in it. A page loop goes through the frame in several passes. */
record LibraryBuffer(UnoBuild build, PanelSetup panel) {
    /** What the heap keeps with a block. */
    private static final int BLOCK_HEADER = 2;
    /** On I2C, an address and a control byte go with this many. U8g2 also addresses each page. */
    private static final int U8G2_BYTES_A_FRAMING_BYTE = 6;

    private static final int GFX_BYTES_A_FRAMING_BYTE = 13;

    boolean isGfx() {
        return build == UnoBuild.ADAFRUIT_GFX;
    }

    /** Adafruit's SSD1305 library is built like its SH110X one. */
    boolean isSh110x() {
        Controller chip = panel.profile().controller();
        return isGfx() && (chip == Controller.SH1106 || chip == Controller.SH1107 || chip == Controller.SSD1305);
    }

    int passes() {
        return build == UnoBuild.U8G2_PAGES ? panel.profile().pages() : 1;
    }

    int frameBytes() {
        return panel.profile().width() * panel.profile().pages();
    }

    int heap() {
        return isGfx() ? frameBytes() + BLOCK_HEADER : 0;
    }

    /** Counts the library's own static RAM, and some bytes beside it. */
    Tally staticRam(int beside) {
        var ram = new Tally(beside + (isGfx() ? 0 : frameBytes() / passes()));
        ram.link(Term.BASE_RAM, true);
        ram.link(Term.SPI_RAM, panel.bus() == BusKind.SPI);
        ram.link(Term.SH110X_RAM, isSh110x());
        return ram;
    }

    /** Counts sending a frame. */
    Tally send() {
        var time = new Tally(0);
        time.send(panel, frameBytes(), frameBytes() / (isGfx() ? GFX_BYTES_A_FRAMING_BYTE : U8G2_BYTES_A_FRAMING_BYTE));
        time.add(Term.SH110X_BYTE, isSh110x() && panel.bus() == BusKind.I2C ? frameBytes() : 0);
        return time;
    }
}
