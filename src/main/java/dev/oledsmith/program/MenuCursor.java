package dev.oledsmith.program;

/** Where a menu's cursor is: on an item of a row, whose value may be being edited as {@code draft}. */
public record MenuCursor(int row, int item, boolean editing, int draft) {
    public static final MenuCursor FIRST = new MenuCursor(0, 0, false, 0);
}
