package dev.oledsmith.image.lvgl;

import dev.oledsmith.image.Rgb565;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;

/** The colour formats of LVGL's images, by their names in version 9. Colours are stored blue first. */
enum LvglColourFormat {
    L8(0x06, 0, 8),
    I1(0x07, 7, 1),
    I2(0x08, 8, 2),
    I4(0x09, 9, 4),
    I8(0x0A, 10, 8),
    A1(0x0B, 11, 1),
    A2(0x0C, 12, 2),
    A4(0x0D, 13, 4),
    A8(0x0E, 14, 8),
    RGB888(0x0F, 0, 24),
    ARGB8888(0x10, 0, 32),
    XRGB8888(0x11, 0, 32),
    RGB565(0x12, 0, 16),
    ARGB8565(0x13, 0, 24),
    /** The colours of all rows, and then their alphas. */
    RGB565A8(0x14, 20, 16),
    AL88(0x15, 0, 16),
    RGB565_SWAPPED(0x1B, 0, 16),
    // Version 8 has these too, as true colour.
    ARGB8565_SWAPPED(0, 0, 24),
    RGB332(0, 0, 8),
    ARGB8332(0, 0, 16);

    private final int number;
    private final int numberInVersion8;
    private final int bits;

    LvglColourFormat(int number, int numberInVersion8, int bits) {
        this.number = number;
        this.numberInVersion8 = numberInVersion8;
        this.bits = bits;
    }

    static Optional<LvglColourFormat> numbered(int number, boolean version8) {
        return Stream.of(values())
                .filter(format -> number > 0 && number == (version8 ? format.numberInVersion8 : format.number))
                .findFirst();
    }

    /** Takes the names of versions 8 and 9, but for true colour. */
    static Optional<LvglColourFormat> named(String constant) {
        String name = constant.replaceFirst("^LV_(IMG_CF|COLOR_FORMAT)_", "")
                .replaceFirst("^(I|A)(?:NDEXED|LPHA)_(\\d)BIT$", "$1$2");
        return Stream.of(values()).filter(format -> format.name().equals(name)).findFirst();
    }

    /** Version 8's true colour is in whatever depth the display has, which the length tells. */
    static List<LvglColourFormat> trueColour(boolean alpha, long bytesPerPixel) {
        List<LvglColourFormat> family = alpha
                ? List.of(ARGB8332, ARGB8565, ARGB8565_SWAPPED, ARGB8888)
                : List.of(RGB332, RGB565, RGB565_SWAPPED, XRGB8888);
        return family.stream()
                .filter(format -> format.bits == Byte.SIZE * bytesPerPixel)
                .toList();
    }

    int leastStride(int width) {
        return (width * bits + 7) / Byte.SIZE;
    }

    long length(int stride, int height) {
        return paletteBytes() + (long) stride * height + (this == RGB565A8 ? (long) stride / 2 * height : 0);
    }

    /** Returns the ARGB colour at (x, y). A format with only alpha is drawn in white. */
    IntBinaryOperator colours(ByteBuffer data, int stride, int height) {
        int start = paletteBytes();
        return (x, y) -> {
            int at = start + y * stride + x * bits / Byte.SIZE;
            int first = data.get(at) & 0xFF;
            int sample =
                    bits >= Byte.SIZE ? first : first >> (Byte.SIZE - bits - x * bits % Byte.SIZE) & ((1 << bits) - 1);
            return switch (this) {
                case I1, I2, I4, I8 -> data.getInt(Integer.BYTES * sample);
                case A1, A2, A4, A8 -> (sample * 255 / ((1 << bits) - 1)) << 24 | 0xFFFFFF;
                case L8 -> 0xFF000000 | first * 0x010101;
                case AL88 -> data.get(at + 1) << 24 | first * 0x010101;
                case RGB888 -> 0xFF000000 | (data.get(at + 2) & 0xFF) << 16 | data.getChar(at);
                case ARGB8888 -> data.getInt(at);
                case XRGB8888 -> 0xFF000000 | data.getInt(at);
                case RGB565 -> 0xFF000000 | Rgb565.toRgb(data.getChar(at));
                case RGB565_SWAPPED -> 0xFF000000 | Rgb565.toRgb(Character.reverseBytes(data.getChar(at)));
                case ARGB8565 -> data.get(at + 2) << 24 | Rgb565.toRgb(data.getChar(at));
                case ARGB8565_SWAPPED ->
                    data.get(at + 2) << 24 | Rgb565.toRgb(Character.reverseBytes(data.getChar(at)));
                case RGB565A8 ->
                    data.get(stride * height + y * (stride / 2) + x) << 24 | Rgb565.toRgb(data.getChar(at));
                case RGB332 -> 0xFF000000 | rgb332(first);
                case ARGB8332 -> data.get(at + 1) << 24 | rgb332(first);
            };
        };
    }

    private int paletteBytes() {
        return name().startsWith("I") ? Integer.BYTES << bits : 0;
    }

    private static int rgb332(int colour) {
        return ((colour >> 5) * 255 / 7) << 16 | ((colour >> 2 & 7) * 255 / 7) << 8 | (colour & 3) * 85;
    }
}
