package dev.oledsmith.device;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;

/** Works out what to send to one panel, in the order that the datasheets ask for. Its owner takes the steps. */
public final class PanelProtocol {
    public static final int DISPLAY_OFF = 0xAE;
    public static final int DISPLAY_ON = 0xAF;

    /** The datasheets' wait between switching the supply and switching the display, both ways. */
    private static final int SETTLE_MILLISECONDS = 100;

    private static final int PAGE = 0xB0;
    private static final int COLUMN_HIGH = 0x10;
    private static final int COLUMN_WINDOW = 0x21;
    private static final int PAGE_WINDOW = 0x22;
    private static final byte[] NOTHING = {};

    private final Queue<BusStep> steps = new ArrayDeque<>();
    private final UpdatePlanner planner;
    private final int width;
    private final int columnOffset;
    private final int pageOffset;
    private final int longestWrite;

    /** What the glass's part of the RAM holds once all steps are taken; empty while that is unknown. */
    private byte[] shown = NOTHING;

    public PanelProtocol(UpdatePlanner planner, int width, int columnOffset, int pageOffset, int longestWrite) {
        this.planner = planner;
        this.width = width;
        this.columnOffset = columnOffset;
        this.pageOffset = pageOffset;
        this.longestWrite = longestWrite;
    }

    public Queue<BusStep> steps() {
        return steps;
    }

    public byte[] shown() {
        return shown.clone();
    }

    /** Says what the RAM holds; with no bytes, that nothing is known of it. */
    public void assume(byte... pages) {
        shown = pages.clone();
    }

    public void reset() {
        assume();
        steps.add(new BusStep(BusStep.Verb.RESET, NOTHING, 0));
    }

    /** RAM is undefined at power-on, and the parts without glass come into view with a wrong offset or a scroll. */
    public void clear(int ramColumns, int ramPages, int glassPages) {
        byte[] blank = new byte[ramColumns * ramPages];
        planner.plan(NOTHING, blank, ramColumns).forEach(region -> write(blank, ramColumns, region, 0, 0));
        shown = new byte[width * glassPages];
    }

    /** Sends what differs from the last page array. */
    public void show(byte[] pages) {
        planner.plan(shown, pages, width).forEach(region -> write(pages, width, region, columnOffset, pageOffset));
        assume(pages);
    }

    /** Sends some columns of a page again. */
    public void resend(int page, int column, int endColumn) {
        write(shown, width, new UpdatePlanner.RamRegion(column, endColumn, page, page + 1), columnOffset, pageOffset);
    }

    /** Supply on, wait, display on. */
    public void lightUp() {
        steps.add(new BusStep(BusStep.Verb.SUPPLY, NOTHING, 1));
        settle();
        commands(DISPLAY_ON);
    }

    /** Display off, the chip's power saving, supply off. RAM keeps the picture. */
    public void sleep(byte[] powerSaving) {
        commands(DISPLAY_OFF);
        commands(powerSaving);
        steps.add(new BusStep(BusStep.Verb.SUPPLY, NOTHING, 0));
    }

    public void settle() {
        steps.add(new BusStep(BusStep.Verb.DELAY, NOTHING, SETTLE_MILLISECONDS));
    }

    public static byte[] bytes(int... numbers) {
        byte[] bytes = new byte[numbers.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) numbers[i];
        }
        return bytes;
    }

    public void commands(int... commands) {
        commands(bytes(commands));
    }

    public void commands(byte[] bytes) {
        add(BusStep.Verb.COMMANDS, bytes);
    }

    /** Positions in the style of the mode that init chose; the manuals do not allow mixing the two. */
    private void write(byte[] pages, int columns, UpdatePlanner.RamRegion region, int left, int top) {
        int column = left + region.left;
        int count = region.right - region.left;
        if (planner.hasWindows) {
            commands(COLUMN_WINDOW, column, column + count - 1, PAGE_WINDOW, top + region.top, top + region.bottom - 1);
        } else {
            commands(PAGE + top + region.top, column & 0x0F, COLUMN_HIGH + (column >> 4));
        }
        byte[] data = new byte[count * (region.bottom - region.top)];
        for (int page = region.top; page < region.bottom; page++) {
            System.arraycopy(pages, page * columns + region.left, data, (page - region.top) * count, count);
        }
        add(BusStep.Verb.DATA, data);
    }

    /** A transfer may be split anywhere, as controllers keep their state across it. */
    private void add(BusStep.Verb verb, byte[] bytes) {
        for (int at = 0; at < bytes.length; at += longestWrite) {
            int count = Math.min(longestWrite, bytes.length - at);
            steps.add(new BusStep(verb, Arrays.copyOfRange(bytes, at, at + count), 0));
        }
    }
}
