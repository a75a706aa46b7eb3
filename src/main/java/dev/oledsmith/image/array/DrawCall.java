package dev.oledsmith.image.array;

import static dev.oledsmith.image.array.ArrayLayout.COLUMN;
import static dev.oledsmith.image.array.ArrayLayout.GREY;
import static dev.oledsmith.image.array.ArrayLayout.PAGE;
import static dev.oledsmith.image.array.ArrayLayout.PAGE_MASKED;
import static dev.oledsmith.image.array.ArrayLayout.RGB565;
import static dev.oledsmith.image.array.ArrayLayout.ROW_LSB;
import static dev.oledsmith.image.array.ArrayLayout.ROW_MSB;

import dev.oledsmith.image.array.Clues.Trust;
import dev.oledsmith.io.source.Initialiser;
import dev.oledsmith.io.source.SourceCall;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;

/**
 * A library's call that draws an array.
 *
 * @param names matches the function's name, whatever its case
 * @param arguments a letter for each argument around the array, {@code D}: {@code w} and {@code h} are pixels,
 *     {@code b} is the width in bytes, {@code l t r p} are the left column, top page, right column and bottom page, and
 *     {@code _} is any other. With {@code #}, the array starts with its width and height
 * @param trust how sure the layout is, since some names mean one thing in one library and another in the next
 */
record DrawCall(Pattern names, String arguments, ArrayLayout layout, Trust trust) {
    private static final List<DrawCall> KNOWN = List.of(
            // U8g2, U8glib, ThingPulse, Flipper Zero; Adafruit GFX; ssd1306
            certain("\\w*draw_?xbm\\w*", "__whD", ROW_LSB),
            certain("\\w*drawXBitmap", "__Dwh", ROW_LSB),
            certain("ssd1306_drawXBitmap|drawXBitmap1", "__whD", ROW_LSB),
            certain("drawIco16x16", "__D", ROW_LSB),
            certain("drawFastImage", "__whD", COLUMN),
            // U8g2, U8glib, U8x8
            certain("(u8g2?_)?drawBitmapP?", "__bhD", ROW_MSB),
            certain("(u8x8_)?drawTile", "__bD", PAGE),
            // Arduboy, GxEPD
            certain("drawSlowXYBitmap|drawInvertedBitmap", "__Dwh", ROW_MSB),
            certain("draw(Overwrite|SelfMasked|Erase|ExternalMask)", "__D#", PAGE),
            certain("drawPlusMask", "__D#", PAGE_MASKED),
            // ssd1306 and lcdgfx, QMK, Tiny4kOLED and ssd1306xled, Thumby
            certain(
                    "ssd1306_draw(Bitmap|Buffer|Mono(Bitmap|Buffer)(8|16))|draw(Bitmap|Buffer)1(Fast)?|gfx_drawMonoBitmap",
                    "__whD",
                    PAGE),
            certain("oled_write_raw(_P)?", "D_", PAGE),
            usual("bitmap|\\w*draw_?bmp", "ltrpD", PAGE),
            usual("OLED_Show(Picture|Image|BMP)", "__whD", PAGE),
            usual("Sprite", "whD", PAGE),
            usual("blit(WithMask)?", "D__wh", PAGE),
            // MicroPython's layout is in the argument that follows.
            certain("FrameBuffer", "Dwh", PAGE),
            certain("drawGrayscaleBitmap", "__Dwh", GREY),
            certain("drawRGBBitmap", "__Dwh", RGB565),
            usual("pushImage", "__whD", RGB565),
            // Adafruit GFX and its many copies have rows, but Arduboy and some others have pages.
            usual("\\w*draw_?Bitmap", "__Dwh", ROW_MSB));

    private static final Pattern ROW_LIBRARIES =
            Pattern.compile("(?i)Adafruit_|GxEPD|TFT_eSPI|Arduino_GFX|Watchy|LovyanGFX");
    private static final Pattern PAGE_LIBRARIES =
            Pattern.compile("(?i)Arduboy|GyverOLED|OLED_I2C|LCD5110|MicroOLED|thumby");
    private static final Map<String, ArrayLayout> FRAMEBUF = Map.of(
            "MONO_VLSB",
            PAGE,
            "MVLSB",
            PAGE,
            "MONO_HLSB",
            ROW_MSB,
            "MHMSB",
            ROW_MSB,
            "MONO_HMSB",
            ROW_LSB,
            "GS8",
            GREY,
            "RGB565",
            RGB565);

    private static DrawCall certain(String names, String arguments, ArrayLayout layout) {
        return new DrawCall(Pattern.compile(names, Pattern.CASE_INSENSITIVE), arguments, layout, Trust.CERTAIN);
    }

    private static DrawCall usual(String names, String arguments, ArrayLayout layout) {
        return new DrawCall(Pattern.compile(names, Pattern.CASE_INSENSITIVE), arguments, layout, Trust.STATED);
    }

    static List<DrawCall> named(String function) {
        return KNOWN.stream()
                .filter(known -> known.names.matcher(function).matches())
                .toList();
    }

    /** Returns the layout that the libraries named in a text draw, if they are known. */
    static Optional<ArrayLayout> ofLibraries(String text) {
        boolean pages = PAGE_LIBRARIES.matcher(text).find();
        return pages == ROW_LIBRARIES.matcher(text).find() ? Optional.empty() : Optional.of(pages ? PAGE : ROW_MSB);
    }

    /** Tells whether a call has the arguments of this one, with its array at this position. */
    boolean fits(SourceCall call, int position) {
        int first = position - arguments.indexOf('D');
        return first >= 0
                && first <= 1
                && first + arguments.replace("#", "").length()
                        <= call.arguments().size();
    }

    /**
     * Adds what a call tells of the array at this position.
     *
     * @param most how far the call is to be trusted
     */
    void explain(SourceCall call, int position, Sketch sketch, Trust most, String place, ByteArray array) {
        ToLongFunction<Character> argument = letter -> arguments.indexOf(letter) < 0
                ? 0
                : sketch.number(call.arguments().get(position - arguments.indexOf('D') + arguments.indexOf(letter)));
        long width = argument.applyAsLong('w')
                + 8 * argument.applyAsLong('b')
                + argument.applyAsLong('r')
                - argument.applyAsLong('l');
        long height = argument.applyAsLong('h') + 8 * (argument.applyAsLong('p') - argument.applyAsLong('t'));
        String reason = call.name() + " " + place + (most == Trust.CERTAIN ? "" : ", which may draw it");
        if (arguments.endsWith("#")) {
            array.clues.size(array.data[0] & 0xFF, array.data[1] & 0xFF, 2, most, "its first two bytes");
        } else if (arguments.equals("__D")) {
            array.clues.size(16, 16, most, reason);
        } else if (arguments.equals("D_")) {
            // QMK's panel is 128 pixels wide, or 32 or 64 where it is turned. Its arrays often stop within a page.
            for (int side : new int[] {128, 32, 64}) {
                array.clues.size(
                        side, (array.frameLength + side - 1) / side * 8L, Trust.HINT, "the widths of QMK's panels");
            }
        } else {
            // A corner that is not known reads as 0, so a size that comes from corners is never sure.
            Trust sizeTrust = arguments.contains("r") && most == Trust.CERTAIN ? Trust.STATED : most;
            array.clues.size(width, arguments.equals("__bD") ? 8 : height, sizeTrust, reason);
        }
        DrawCall meant = inContext(call, position, sketch);
        array.clues.layout(
                meant.layout,
                most.compareTo(meant.trust) > 0 ? most : meant.trust,
                most == Trust.CERTAIN ? "that is what " + call.name() + " draws" : "the sketch uses " + call.name());
    }

    private DrawCall inContext(SourceCall call, int position, Sketch sketch) {
        if (call.name().equals("FrameBuffer")) {
            ArrayLayout format = call.arguments().field("format", position + 3) instanceof Initialiser.Pointer constant
                    ? FRAMEBUF.get(constant.member().isEmpty() ? constant.name() : constant.member())
                    : null;
            return new DrawCall(
                    names, arguments, format == null ? PAGE : format, format == null ? Trust.HINT : Trust.CERTAIN);
        } else if (trust == Trust.CERTAIN || layout != ROW_MSB) {
            return sketch.library().equals(Optional.of(layout))
                    ? new DrawCall(names, arguments, layout, Trust.CERTAIN)
                    : this;
        }
        // Adafruit's call always has a colour after the height.
        ArrayLayout usual = call.arguments().size() == position + 3 ? PAGE : ROW_MSB;
        Optional<ArrayLayout> known = ofLibraries(call.receiver()).or(sketch::library);
        return new DrawCall(names, arguments, known.orElse(usual), known.isPresent() ? Trust.CERTAIN : Trust.STATED);
    }
}
