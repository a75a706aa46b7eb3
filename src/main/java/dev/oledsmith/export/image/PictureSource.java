package dev.oledsmith.export.image;

import dev.oledsmith.export.source.Base64Constant;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Layout;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;

/**
 * One picture, as the templates of source files see it.
 *
 * @param bytes what is stored, which for a player may be packed
 */
record PictureSource(String name, Clip clip, Layout packing, ByteBuffer bytes, ImageFormat.Style style) {
    static PictureSource plain(String name, Clip clip, ImageFormat.Style style) {
        return new PictureSource(name, clip, style.layout(), ByteBuffer.wrap(clip.pack(style.layout())), style);
    }

    /** Frames that would not shrink are stored raw. */
    static PictureSource forPlayer(String name, Clip clip, ImageFormat.Style style) {
        byte[] raw = clip.pack(Layout.PAGE);
        byte[] packed = FramePacker.pack(clip);
        return new PictureSource(
                name, clip, Layout.PAGE, ByteBuffer.wrap(packed.length < raw.length ? packed : raw), style);
    }

    int width() {
        return clip.first().width();
    }

    int height() {
        return clip.first().height();
    }

    String layout() {
        return Words.id(packing);
    }

    int frames() {
        return clip.frames().size();
    }

    boolean animated() {
        return clip.isAnimated();
    }

    int frameBytes() {
        return packing.size(width(), height());
    }

    String delays() {
        return SourceText.list(clip.frames().stream().mapToInt(Clip.TimedFrame::delay));
    }

    int size() {
        return bytes.capacity();
    }

    int rawSize() {
        return frames() * frameBytes();
    }

    boolean packed() {
        return size() < rawSize();
    }

    List<String> hex() {
        return SourceText.hexLines(stored(), style.bytesPerLine());
    }

    Base64Constant data() {
        return Base64Constant.of(stored());
    }

    /** Returns how to draw it from C. */
    String call() {
        String call = switch (packing) {
            case PAGE ->
                "Send it a page at a time, with a height of %5$s. QMK: oled_write_raw%6$s((const char *)%1$s, sizeof %1$s);";
            case ROW_MSB -> "Adafruit GFX: display.drawBitmap(x, y, %1$s, %2$s, %3$s, 1);";
            case ROW_LSB -> "U8g2: u8g2.drawXBM%4$s(x, y, %2$s, %3$s, %1$s);";
            case COLUMN -> "ThingPulse: display.drawFastImage(x, y, %2$s, %3$s, %1$s);";
            case STREAM -> "Pixel n = y * %2$s + x is bit 7 - n %% 8 of %1$s[n / 8].";
        };
        return String.format(
                call,
                name,
                width(),
                height(),
                style.inFlash() ? "P" : "",
                (height() + 7) / 8 * 8,
                style.inFlash() ? "_P" : "");
    }

    /** Returns MicroPython's name for the layout, if it has one. */
    Optional<String> framebuf() {
        return switch (packing) {
            case PAGE -> Optional.of("MONO_VLSB");
            case ROW_MSB -> Optional.of("MONO_HLSB");
            case ROW_LSB -> Optional.of("MONO_HMSB");
            case COLUMN, STREAM -> Optional.empty();
        };
    }

    /** Returns the number of the bit of pixel (x, y), as Java. */
    String bit() {
        return switch (packing) {
            case PAGE -> "(y / 8 * WIDTH + x) * 8 + y % 8";
            case COLUMN -> "x * ((HEIGHT + 7) / 8) * 8 + y";
            case ROW_MSB -> "(y * ((WIDTH + 7) / 8) * 8 + x) ^ 7";
            case ROW_LSB -> "y * ((WIDTH + 7) / 8) * 8 + x";
            case STREAM -> "(y * WIDTH + x) ^ 7";
        };
    }

    private byte[] stored() {
        byte[] stored = new byte[size()];
        bytes.get(0, stored);
        return stored;
    }
}
