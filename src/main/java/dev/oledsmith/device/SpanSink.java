package dev.oledsmith.device;

/** What shapes are traced on. Covering a pixel twice is the same as covering it once. */
@FunctionalInterface
public interface SpanSink {
    /** Covers {@code length} pixels, from (x, y) rightwards. */
    void span(int x, int y, int length);
}
