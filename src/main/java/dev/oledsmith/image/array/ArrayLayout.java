package dev.oledsmith.image.array;

import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.Rgb565;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How an array's bytes can hold a picture: the layouts that are written, and some that are only read. */
public enum ArrayLayout {
    ROW_MSB(Layout.ROW_MSB),
    ROW_LSB(Layout.ROW_LSB),
    PAGE(Layout.PAGE),
    COLUMN(Layout.COLUMN),
    STREAM(Layout.STREAM),
    /** Pages with bit 7 on top. */
    PAGE_MSB(Layout.PAGE),
    /** Columns with bit 7 on top. */
    COLUMN_MSB(Layout.COLUMN),
    /** Arduboy's sprites "plus mask": each page byte is followed by its mask. */
    PAGE_MASKED(Layout.PAGE),
    /** A byte a pixel. */
    GREY(null),
    /** Two bytes a pixel, the high one first. */
    RGB565(null);

    /** The layouts that are tried when nothing tells. */
    static final List<ArrayLayout> ONE_BIT = List.of(ROW_MSB, ROW_LSB, PAGE, COLUMN, STREAM, PAGE_MSB, COLUMN_MSB);

    private final @Nullable Layout bits;

    ArrayLayout(@Nullable Layout bits) {
        this.bits = bits;
    }

    long size(int width, int height) {
        if (bits == null) {
            return (long) width * height * (this == GREY ? 1 : 2);
        }
        return (long) bits.size(width, height) * (this == PAGE_MASKED ? 2 : 1);
    }

    boolean isInRows() {
        return this == ROW_MSB || this == ROW_LSB;
    }

    boolean isVertical() {
        return bits == Layout.PAGE || bits == Layout.COLUMN;
    }

    /** Returns the lit pixels of one frame. */
    Bitmap bitmap(byte[] frame, int width, int height) {
        if (bits == null) {
            GreyImage image = image(frame, width, height);
            return Bitmap.of(width, height, (x, y) -> image.brightness(x, y) >= 128);
        }
        byte[] plain = new byte[bits.size(width, height)];
        boolean reversed = this == PAGE_MSB || this == COLUMN_MSB;
        for (int i = 0; i < plain.length; i++) {
            plain[i] =
                    this == PAGE_MASKED ? frame[2 * i] : reversed ? (byte) (Integer.reverse(frame[i]) >> 24) : frame[i];
        }
        return bits.unpack(plain, width, height);
    }

    GreyImage image(byte[] frame, int width, int height) {
        if (this == GREY) {
            return GreyImage.ofLuma(width, height, 1, (x, y) -> frame[y * width + x] & 0xFF);
        } else if (this == RGB565) {
            ByteBuffer colours = ByteBuffer.wrap(frame);
            return GreyImage.of(
                    width, height, (x, y) -> 0xFF000000 | Rgb565.toRgb(colours.getChar(2 * (y * width + x))));
        }
        Bitmap lit = bitmap(frame, width, height);
        if (this == PAGE_MASKED) {
            Bitmap mask = bitmap(Arrays.copyOfRange(frame, 1, frame.length), width, height);
            return GreyImage.of(
                    width, height, (x, y) -> !mask.isLit(x, y) ? 0 : lit.isLit(x, y) ? 0xFFFFFFFF : 0xFF000000);
        }
        return GreyImage.ofLuma(width, height, 1, (x, y) -> lit.isLit(x, y) ? 255 : 0);
    }
}
