package dev.oledsmith.pixel;

/** What a shape traces itself on. Covering a pixel twice is the same as covering it once. */
public interface Surface {
    /** Returns the area that matters; anything outside is dropped, so a shape need not visit it. */
    Box clip();

    /** Covers {@code length} pixels, from (x, y) rightwards. */
    void span(int x, int y, int length);

    default void plot(int x, int y) {
        span(x, y, 1);
    }
}
