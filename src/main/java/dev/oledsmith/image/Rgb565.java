package dev.oledsmith.image;

/** The 16-bit colours of small colour displays. */
public final class Rgb565 {
    private Rgb565() {}

    public static int toRgb(int colour) {
        int red = (colour >> 11 & 31) * 255 / 31;
        int green = (colour >> 5 & 63) * 255 / 63;
        int blue = (colour & 31) * 255 / 31;
        return red << 16 | green << 8 | blue;
    }
}
