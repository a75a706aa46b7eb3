package dev.oledsmith.export.cost;

import dev.oledsmith.design.Board;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The estimated cost of one build on an Uno, in bytes. Flash and static RAM are net of a sketch that only starts Wire.
 *
 * @param dataBytes the part of the flash that is fonts, bitmaps and tables; this is exact
 * @param staticRam with room for the sketch's own values, each text and series at its longest
 * @param slowestMs the time to draw and send all of {@code slowestScreen}, with each value at its sample
 */
public record FirmwareCost(
        UnoBuild build,
        int flash,
        int dataBytes,
        int staticRam,
        int heap,
        int stack,
        double slowestMs,
        String slowestScreen) {
    private static final int WIRE_SKETCH_FLASH = 1_994;
    private static final int WIRE_SKETCH_RAM = 191;
    /** Adafruit's libraries link their logo unless they are built without it. */
    private static final int SPLASH = 1_400;
    /** About the most by which a library's stack was underestimated. */
    private static final int STACK_MARGIN = 40;
    /** An AVR's plain reads from flash have 16-bit addresses. */
    private static final int NEAR_FLASH = 65_536;

    /** Returns the flash of the whole sketch. */
    public int totalFlash() {
        return WIRE_SKETCH_FLASH + flash + (build == UnoBuild.ADAFRUIT_GFX ? SPLASH : 0);
    }

    /** Returns the RAM of the whole sketch, with its heap and its stack. */
    public int totalRam() {
        return WIRE_SKETCH_RAM + staticRam + heap + stack + STACK_MARGIN;
    }

    /** Says what the board lacks, as in "needs about 2,200 bytes of RAM ..."; nothing if it fits. */
    public Optional<String> misfit(Board board) {
        List<String> needs = new ArrayList<>();
        if (totalFlash() > board.flash()) {
            needs.add(needs(totalFlash(), "flash", board, "has", board.flash()));
        } else if (board.isAvr() && dataBytes > NEAR_FLASH) {
            needs.add(needs(dataBytes, "tables in flash", board, "can read", NEAR_FLASH));
        }
        if (totalRam() > board.ram()) {
            needs.add(needs(totalRam(), "RAM with its stack", board, "has", board.ram()));
        }
        return needs.stream().reduce((flashNeed, ramNeed) -> flashNeed + "; it also " + ramNeed);
    }

    private static String needs(int bytes, String of, Board board, String has, int limit) {
        return String.format(
                Locale.ROOT, "needs about %,d bytes of %s, and the %s %s %,d", bytes, of, board.title(), has, limit);
    }
}
