package dev.oledsmith.device;

import java.util.ArrayList;
import java.util.List;

/** Draws a generated driver's menu, but for the texts of its entries. Arrays have a number for each row. */
public final class MenuPainter {
    private final FrameBuffer frame;
    private final MenuView view;
    private final int pitch;
    private final boolean editing;
    private final int draft;

    /** What an entry's texts are made from. */
    public static final class PaintedEntry {
        public final int row;
        public final int item;
        /** That of its row, or during an edit the draft. */
        public final int value;
        /** 1 or 0. */
        public final int editing;
        /** How far it lies below the first slot. */
        public final int top;

        PaintedEntry(int row, int item, int value, int editing, int top) {
            this.row = row;
            this.item = item;
            this.value = value;
            this.editing = editing;
            this.top = top;
        }
    }

    /** On a screen that is not the navigator's, the cursor is on the first row. */
    public MenuPainter(FrameBuffer frame, Navigator navigator, int screen, int slots, int pitch, int[] counts) {
        boolean isOnShow = screen == navigator.screen();
        this.frame = frame;
        this.pitch = pitch;
        view = new MenuView(counts, isOnShow ? navigator.row() : 0, isOnShow ? navigator.item() : 0, slots);
        editing = isOnShow && navigator.isEditing();
        draft = navigator.draft();
    }

    public List<PaintedEntry> entries(int[] values) {
        List<PaintedEntry> entries = new ArrayList<>();
        for (int at = view.top(); at < view.end(); at++) {
            int row = view.rowAt(at);
            boolean edited = editing && at == view.position();
            entries.add(new PaintedEntry(
                    row, view.itemAt(at), edited ? draft : values[row], edited ? 1 : 0, (at - view.top()) * pitch));
        }
        return entries;
    }

    /** Inverts the cursor's entry, or during an edit its value. */
    public void cursor(int x, int y, int width, int[] valueWidths) {
        if (view.total() > 0) {
            int columns = editing ? valueWidths[view.cursorRow()] : width;
            int top = y + view.cursorSlot() * pitch;
            frame.box(x + width - columns, top, columns, pitch, FrameBuffer.SOLID, FrameBuffer.XOR);
        }
    }

    public void thumb(int x, int y, int width, int height) {
        frame.box(x, y + view.thumbOffset(height), width, view.thumbSize(height), FrameBuffer.SOLID, FrameBuffer.ON);
    }
}
