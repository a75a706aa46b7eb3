package dev.oledsmith.emulator;

import dev.oledsmith.panel.Addressing;
import dev.oledsmith.panel.Controller;
import dev.oledsmith.panel.Opcode;
import dev.oledsmith.pixel.Box;
import java.util.Arrays;
import java.util.Random;

/** A controller's RAM and its write pointer. Bytes are kept by segment, as the remap acts when they are written. */
final class DisplayRam {
    /** GeneratedNotice a cell that no longer holds its power-on noise. */
    private static final int WRITTEN = 0x100;

    private final Controller controller;
    private final int[][] pages;

    private Addressing addressing = Addressing.PAGE;
    private int column;
    private int page;
    private int firstColumn;
    private int lastColumn;
    private int firstPage;
    private int lastPage;
    private int pageModeStart;
    private int savedColumn;

    /** Real RAM powers up holding anything. The noise is seeded, so that a replay always gives the same picture. */
    DisplayRam(Controller controller) {
        this.controller = controller;
        this.pages = new int[Controller.PAGES][controller.columns()];
        var noise = new Random(1306);
        byte[] bytes = new byte[controller.columns()];
        for (int[] cells : pages) {
            noise.nextBytes(bytes);
            Arrays.setAll(cells, segment -> bytes[segment] & 0xFF);
        }
        reset();
    }

    /** A reset leaves the contents alone. */
    void reset() {
        addressing = Addressing.PAGE;
        column = 0;
        page = 0;
        firstColumn = 0;
        lastColumn = controller.columns() - 1;
        firstPage = 0;
        lastPage = Controller.PAGES - 1;
        pageModeStart = 0;
    }

    boolean isSet(int segment, int row) {
        return (pages[row / 8][segment] >> (row % 8) & 1) != 0;
    }

    boolean wasWritten(int segment, int row) {
        return (pages[row / 8][segment] & WRITTEN) != 0;
    }

    Addressing addressing() {
        return addressing;
    }

    int column() {
        return column;
    }

    int page() {
        return page;
    }

    /** Returns the segment that a column is written to; it lies outside the RAM if the column does. */
    int segmentOf(int address, boolean segmentsReversed) {
        return segmentsReversed ? controller.columns() - 1 - address : address;
    }

    /** Moves an area of columns by pages towards higher columns. What leaves at one side enters at the other. */
    void rotate(Box area, long distance, boolean segmentsReversed) {
        for (int y = area.y(); y < area.bottom(); y++) {
            int[] before = pages[y].clone();
            for (int x = 0; x < area.width(); x++) {
                int target = area.x() + Math.floorMod(x + distance, area.width());
                pages[y][segmentOf(target, segmentsReversed)] = before[segmentOf(area.x() + x, segmentsReversed)];
            }
        }
    }

    /**
     * Acts on the commands that move the pointer and ignores the rest. The manuals allow 00-1F and B0-B7 in page mode
     * only, but U8g2 uses them in horizontal mode and real chips obey.
     */
    void execute(int opcode, int[] arguments) {
        if (opcode < Opcode.COLUMN_HIGH) {
            moveTo((column & 0xF0) | opcode);
        } else if (opcode < Opcode.ADDRESSING_MODE) {
            moveTo((opcode & 0x0F) << 4 | (column & 0x0F));
        } else if ((opcode & 0xF8) == Opcode.PAGE) {
            page = opcode & 7;
        } else if (controller == Controller.SH1106) {
            savedColumn = opcode == Opcode.BEGIN_MODIFY ? column : savedColumn;
            column = opcode == Opcode.END_MODIFY ? savedColumn : column;
        } else if (opcode == Opcode.ADDRESSING_MODE) {
            addressing = addressing.after(arguments[0]);
        } else if (opcode == Opcode.COLUMN_WINDOW) {
            firstColumn = arguments[0] & 0x7F;
            lastColumn = arguments[1] & 0x7F;
            column = firstColumn;
        } else if (opcode == Opcode.PAGE_WINDOW) {
            firstPage = arguments[0] & 7;
            lastPage = arguments[1] & 7;
            page = firstPage;
        }
    }

    void write(byte data, boolean segmentsReversed) {
        int columns = controller.columns();
        if (column >= columns) {
            // Only the SH1106 can point past its RAM, and it does not wrap.
            return;
        }
        pages[page][segmentOf(column, segmentsReversed)] = WRITTEN | (data & 0xFF);
        switch (addressing) {
            case PAGE -> column = column == columns - 1 && controller != Controller.SH1106 ? pageModeStart : column + 1;
            case HORIZONTAL -> {
                if (stepColumn()) {
                    stepPage();
                }
            }
            case VERTICAL -> {
                if (stepPage()) {
                    stepColumn();
                }
            }
        }
    }

    private void moveTo(int target) {
        column = controller == Controller.SH1106 ? target : target & 0x7F;
        pageModeStart = column;
    }

    /** Returns whether the pointer wrapped. */
    private boolean stepColumn() {
        boolean wraps = column == lastColumn;
        column = wraps ? firstColumn : (column + 1) % controller.columns();
        return wraps;
    }

    private boolean stepPage() {
        boolean wraps = page == lastPage;
        page = wraps ? firstPage : (page + 1) % Controller.PAGES;
        return wraps;
    }
}
