package dev.oledsmith.pixel;

/** The ways of packing a picture into bytes. A set bit is lit, and padding is zero. */
public enum Layout {
    /** Controller RAM: eight stacked pixels a byte, the topmost in bit 0, one 8-row page after another. */
    PAGE,
    /** Rows padded to whole bytes, the leftmost pixel in bit 7. */
    ROW_MSB;

    public int size(int width, int height) {
        return this == PAGE ? width * bytesFor(height) : bytesFor(width) * height;
    }

    public byte[] pack(Bitmap picture) {
        byte[] bytes = new byte[size(picture.width(), picture.height())];
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                if (picture.isLit(x, y)) {
                    bytes[index(x, y, picture.width())] |= (byte) mask(x, y);
                }
            }
        }
        return bytes;
    }

    public Bitmap unpack(byte[] bytes, int width, int height) {
        return Bitmap.of(width, height, (x, y) -> (bytes[index(x, y, width)] & mask(x, y)) != 0);
    }

    private int index(int x, int y, int width) {
        return this == PAGE ? y / 8 * width + x : y * bytesFor(width) + x / 8;
    }

    private int mask(int x, int y) {
        return this == PAGE ? 1 << (y % 8) : 0x80 >> (x % 8);
    }

    private static int bytesFor(int pixels) {
        return (pixels + 7) / 8;
    }
}
