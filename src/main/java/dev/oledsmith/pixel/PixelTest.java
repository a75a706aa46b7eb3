package dev.oledsmith.pixel;

/** A picture given as a function. */
@FunctionalInterface
public interface PixelTest {
    boolean isLit(int x, int y);
}
