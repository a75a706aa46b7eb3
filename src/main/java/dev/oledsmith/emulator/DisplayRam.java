package dev.oledsmith.emulator;

import dev.oledsmith.panel.controller.ChipSetting;
import dev.oledsmith.panel.controller.Command;
import dev.oledsmith.panel.controller.CommandEffect;
import dev.oledsmith.panel.controller.RamLayout;
import dev.oledsmith.pixel.Box;
import java.util.Arrays;
import java.util.Random;

/**
 * A controller's RAM and its write pointer. Where columns go to the segments, the remap acts as bytes are written, so
 * they are kept by segment. A transposed chip's are kept by column.
 */
final class DisplayRam {
    /** Marks a cell that no longer holds its power-on noise. */
    private static final int WRITTEN = 0x100;

    private final RamLayout layout;
    private final int[][] pages;

    private int column;
    private int page;
    private int firstColumn;
    private int lastColumn;
    private int firstPage;
    private int lastPage;
    private int pageModeStart;
    /** Where a read-modify-write began; negative outside one. */
    private int savedColumn;

    /** Real RAM powers up holding anything. The noise is seeded, so that a replay always gives the same picture. */
    DisplayRam(RamLayout layout) {
        this.layout = layout;
        this.pages = new int[layout.pages()][layout.columns()];
        var noise = new Random(1306);
        byte[] bytes = new byte[layout.columns()];
        for (int[] cells : pages) {
            noise.nextBytes(bytes);
            Arrays.setAll(cells, cell -> bytes[cell] & 0xFF);
        }
        reset();
    }

    /** A reset leaves the contents alone. */
    void reset() {
        column = 0;
        page = 0;
        firstColumn = 0;
        lastColumn = layout.columns() - 1;
        firstPage = 0;
        lastPage = layout.pages() - 1;
        pageModeStart = 0;
        savedColumn = -1;
    }

    boolean isSet(int cell, int row) {
        return (pages[row / 8][cell] >> (row % 8) & 1) != 0;
    }

    boolean wasWritten(int cell, int row) {
        return (pages[row / 8][cell] & WRITTEN) != 0;
    }

    int column() {
        return column;
    }

    int page() {
        return page;
    }

    /** Returns the cell of a page that a column is written to, and the other way round. */
    int cellOf(int address, Registers registers) {
        return !layout.transposed() && registers.isOn(ChipSetting.SEGMENTS_REVERSED)
                ? layout.columns() - 1 - address
                : address;
    }

    /** Moves an area of columns by pages towards higher columns. What leaves at one side enters at the other. */
    void rotate(Box area, long distance, Registers registers) {
        for (int y = area.y(); y < area.bottom(); y++) {
            int[] before = pages[y].clone();
            for (int x = 0; x < area.width(); x++) {
                int target = area.x() + Math.floorMod(x + distance, area.width());
                pages[y][cellOf(target, registers)] = before[cellOf(area.x() + x, registers)];
            }
        }
    }

    /**
     * Acts on the commands that move the pointer and ignores the rest. The SSD manuals allow 00-1F and B0-B7 in page mode
     * only, but U8g2 uses them in horizontal mode and real chips obey.
     */
    void execute(Command command, CommandEffect effect) {
        switch (effect.setting()) {
            case COLUMN_LOW -> moveTo((column & 0xF0) | effect.value());
            case COLUMN_HIGH -> moveTo(effect.value() << 4 | (column & 0x0F));
            case PAGE -> page = effect.value();
            case READ_MODIFY_WRITE -> {
                column = effect.value() == 0 && savedColumn >= 0 ? savedColumn : column;
                savedColumn = effect.value() == 0 ? -1 : column;
            }
            case COLUMN_WINDOW -> {
                firstColumn = command.argument(0) & layout.columnMask();
                lastColumn = command.argument(1) & layout.columnMask();
                column = firstColumn;
            }
            case PAGE_WINDOW -> {
                firstPage = command.argument(0) % layout.pages();
                lastPage = command.argument(1) % layout.pages();
                page = firstPage;
            }
            default -> {}
        }
    }

    void write(byte data, Registers registers) {
        if (column >= layout.columns()) {
            return;
        }
        pages[page][cellOf(column, registers)] = WRITTEN | (data & 0xFF);
        switch (registers.addressing()) {
            case PAGE -> column = column < layout.columns() - 1 ? column + 1 : afterThePage();
            case HORIZONTAL -> {
                if (stepColumn()) {
                    stepPage();
                }
            }
            case VERTICAL -> {
                // A transposed chip stays in its column.
                if (stepPage() && !layout.transposed()) {
                    stepColumn();
                }
            }
        }
    }

    private int afterThePage() {
        return switch (layout.pageEnd()) {
            case TO_THE_COLUMN_LAST_SET -> pageModeStart;
            case TO_COLUMN_ZERO -> 0;
            case PAST_THE_END -> layout.columns();
        };
    }

    private void moveTo(int target) {
        column = target & layout.columnMask();
        pageModeStart = column;
    }

    /** Returns whether the pointer wrapped. */
    private boolean stepColumn() {
        boolean wraps = column == lastColumn;
        column = wraps ? firstColumn : (column + 1) % layout.columns();
        return wraps;
    }

    private boolean stepPage() {
        boolean wraps = page == lastPage;
        page = wraps ? firstPage : (page + 1) % layout.pages();
        return wraps;
    }
}
