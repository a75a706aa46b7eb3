package dev.oledsmith.pixel;

/** The ways of packing a picture into bytes. A set bit is lit, and padding is zero. */
public enum Layout {
    /** Controller RAM: eight stacked pixels a byte, the topmost in bit 0, one 8-row page after another. */
    PAGE,
    /** Rows padded to whole bytes, the leftmost pixel in bit 7. */
    ROW_MSB,
    /** Rows padded to whole bytes, the leftmost pixel in bit 0: XBM. */
    ROW_LSB,
    /** As {@link #PAGE}, but one column after another. */
    COLUMN,
    /** As {@link #ROW_MSB}, but with no padding between rows. */
    STREAM;

    public int size(int width, int height) {
        return switch (this) {
            case PAGE, COLUMN -> width * bytesFor(height);
            case ROW_MSB, ROW_LSB -> bytesFor(width) * height;
            case STREAM -> bytesFor(width * height);
        };
    }

    public byte[] pack(Bitmap picture) {
        byte[] bytes = new byte[size(picture.width(), picture.height())];
        int width = picture.width();
        for (int at = picture.nextLit(0); at >= 0; at = picture.nextLit(at + 1)) {
            int bit = bitOf(at % width, at / width, width, picture.height());
            bytes[bit >> 3] |= (byte) (1 << (bit & 7));
        }
        return bytes;
    }

    public Bitmap unpack(byte[] bytes, int width, int height) {
        return Bitmap.of(width, height, (x, y) -> {
            int bit = bitOf(x, y, width, height);
            return (bytes[bit >> 3] >> (bit & 7) & 1) != 0;
        });
    }

    /** Returns 8 times the byte's index, plus the bit's. Flipping the low three bits puts the first pixel in bit 7. */
    private int bitOf(int x, int y, int width, int height) {
        return switch (this) {
            case PAGE -> (y / 8 * width + x) * 8 + y % 8;
            case COLUMN -> x * bytesFor(height) * 8 + y;
            case ROW_MSB -> (y * bytesFor(width) * 8 + x) ^ 7;
            case ROW_LSB -> y * bytesFor(width) * 8 + x;
            case STREAM -> (y * width + x) ^ 7;
        };
    }

    private static int bytesFor(int pixels) {
        return (pixels + 7) / 8;
    }
}
