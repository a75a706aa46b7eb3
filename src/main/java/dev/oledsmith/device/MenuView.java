package dev.oledsmith.device;

import java.util.Arrays;

/** Which of a menu's entries show. A row has one entry, none while it is hidden, or one for each item of a list. */
public final class MenuView {
    public static final int THUMB_WIDTH = 3;

    private final int[] counts;
    private final int slots;
    private final int total;
    private final int position;
    private final int top;

    /** The cursor is on an item of a row. The list scrolls to keep it near the middle of its slots. */
    public MenuView(int[] counts, int row, int item, int slots) {
        this.counts = counts.clone();
        this.slots = slots;
        total = Arrays.stream(counts).sum();
        int before = Arrays.stream(counts).limit(row).sum();
        int within = row < counts.length ? Math.max(0, Math.min(item, counts[row] - 1)) : 0;
        position = Math.max(0, Math.min(before + within, total - 1));
        top = Math.max(0, Math.min(position - (slots - 1) / 2, total - slots));
    }

    public int total() {
        return total;
    }

    /** Returns how many entries lie before the cursor's. Where its row is hidden, it is on the next, or else the last. */
    public int position() {
        return position;
    }

    /** Returns the position of the entry in the first slot. */
    public int top() {
        return top;
    }

    /** Returns the slot that the cursor is in. */
    public int cursorSlot() {
        return position - top;
    }

    /** Returns the row that the cursor is on. The menu must have an entry. */
    public int cursorRow() {
        return rowAt(position);
    }

    /** Returns the position behind the last entry that shows. */
    public int end() {
        return Math.min(total, top + slots);
    }

    public int rowAt(int at) {
        int row = 0;
        for (int left = at; left >= counts[row]; row++) {
            left -= counts[row];
        }
        return row;
    }

    public int itemAt(int at) {
        return at - Arrays.stream(counts).limit(rowAt(at)).sum();
    }

    /** Returns the rows of the scroll bar's thumb; none while all entries show. */
    public int thumbSize(int height) {
        return total <= slots ? 0 : Math.min(height, Math.max(THUMB_WIDTH, height * slots / total));
    }

    public int thumbOffset(int height) {
        return total <= slots ? 0 : position * (height - thumbSize(height)) / (total - 1);
    }
}
