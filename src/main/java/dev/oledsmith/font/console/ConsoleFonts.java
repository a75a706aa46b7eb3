package dev.oledsmith.font.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.CellFont;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.font.GlyphBudget;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.pixel.Point;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the formats of text consoles, which have cells and no baseline: PSF 1 and 2, Unifont's hex, and glyph sheets. */
public final class ConsoleFonts {
    private static final Pattern HEX_LINE = Pattern.compile("(\\p{XDigit}{4,6})\\s*:\\s*((?:\\p{XDigit}{32}){1,4})");

    private static final int PSF1_MAGIC = 0x0436;
    private static final int PSF2_MAGIC = 0x864AB572;
    private static final int HEX_ROWS = 16;
    private static final int HEX_ASCENT = 14;

    private ConsoleFonts() {}

    /** Takes the start of a file. */
    public static boolean isHex(String start) {
        return start.lines().anyMatch(line -> HEX_LINE.matcher(line.strip()).matches());
    }

    public static boolean isPsf(byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        return bytes.length >= 4 && (data.getShort(0) == PSF1_MAGIC || data.getInt(0) == PSF2_MAGIC);
    }

    /** Without a Unicode table, the glyphs are taken to be in code page 437. */
    public static BitmapFont psf(byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        boolean old = data.getShort(0) == PSF1_MAGIC;
        int count = old ? 256 << (bytes[2] & 1) : data.getInt(16);
        int height = old ? bytes[3] & 0xFF : data.getInt(24);
        int width = old ? 8 : data.getInt(28);
        int size = old ? height : data.getInt(20);
        if (Math.min(width, height) < 1
                || Math.max(width, height) > Glyph.LARGEST
                || size < Layout.ROW_MSB.size(width, height)
                || count < 0
                || (long) count * size > bytes.length) {
            throw new UserException("the PSF header does not match the file", "Get a whole copy.");
        }
        data.position(old ? 4 : data.getInt(8));
        List<Bitmap> cells = new ArrayList<>();
        var budget = new GlyphBudget();
        byte[] rows = new byte[size];
        while (cells.size() < count) {
            data.get(rows);
            cells.add(budget.count(Layout.ROW_MSB.unpack(rows, width, height)));
        }
        boolean hasTable = old ? (bytes[2] & 6) != 0 : (data.getInt(12) & 1) != 0;
        Map<Integer, Bitmap> byCode = new HashMap<>();
        for (int i = 0; i < count; i++) {
            Bitmap cell = cells.get(i);
            String characters = hasTable
                    ? (old ? psf1Entry(data) : psf2Entry(data))
                    : i < 256 ? new String(new byte[] {(byte) i}, Charset.forName("IBM437")) : "";
            characters.codePoints().forEach(code -> byCode.putIfAbsent(code, cell));
        }
        return ofCells(byCode, width, height);
    }

    public static BitmapFont hex(String text) {
        Map<Integer, Glyph> glyphs = new HashMap<>();
        var budget = new GlyphBudget();
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next().strip();
            Matcher parts = HEX_LINE.matcher(line);
            if (parts.matches() && Character.isValidCodePoint(Integer.parseInt(parts.group(1), 16))) {
                int width = parts.group(2).length() / 4;
                Bitmap bitmap = Layout.ROW_MSB.unpack(HexFormat.of().parseHex(parts.group(2)), width, HEX_ROWS);
                glyphs.put(Integer.parseInt(parts.group(1), 16), new Glyph(budget.count(bitmap), 0, HEX_ASCENT, width));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                throw new UserException(
                        "line " + number,
                        Words.quoted(line) + " is not a glyph",
                        "Write a code point, a colon and 32, 64, 96 or 128 hex digits.");
            }
        }
        return new BitmapFont(HEX_ASCENT, HEX_ROWS - HEX_ASCENT, glyphs);
    }

    /** Cuts a sheet into cells, row by row. Ink is whichever of lit and dark is the rarer; blank cells at the end are dropped. */
    public static BitmapFont sheet(Bitmap sheet, FontOptions options) {
        int width = options.cellWidth();
        int height = options.cellHeight();
        if (width == 0 || height == 0 || sheet.width() % width != 0 || sheet.height() % height != 0) {
            throw new UserException(
                    "a glyph sheet needs a cell size that divides its " + sheet.width() + "x" + sheet.height()
                            + " pixels",
                    "Give one, such as --cell 8x8.");
        }
        int first = options.first() == FontOptions.UNSTATED ? ' ' : options.first();
        boolean darkInk = sheet.litCount() * 2L > (long) sheet.width() * sheet.height();
        int across = sheet.width() / width;
        var budget = new GlyphBudget();
        TreeMap<Integer, Bitmap> cells = new TreeMap<>();
        for (int i = 0; i < across * (sheet.height() / height) && first + i <= Character.MAX_CODE_POINT; i++) {
            Point at = new Point(i % across * width, i / across * height);
            cells.put(
                    first + i,
                    budget.count(Bitmap.of(width, height, (x, y) -> sheet.isLit(at.x() + x, at.y() + y) != darkInk)));
        }
        while (!cells.isEmpty() && cells.lastEntry().getValue().litCount() == 0) {
            cells.pollLastEntry();
        }
        return ofCells(cells, width, height);
    }

    private static BitmapFont ofCells(Map<Integer, Bitmap> cells, int width, int height) {
        var font = new CellFont(height);
        cells.forEach((code, cell) -> font.put(code, cell, width));
        return font.toFont();
    }

    /** Returns a glyph's single characters. What follows the first separator is sequences, which are left out. */
    private static String psf1Entry(ByteBuffer table) {
        var entry = new StringBuilder();
        for (char unit = table.getChar(); unit != 0xFFFF; unit = table.getChar()) {
            entry.append(unit);
        }
        return entry.toString().split("\uFFFE", 2)[0];
    }

    private static String psf2Entry(ByteBuffer table) {
        var entry = new ByteArrayOutputStream();
        boolean inSequences = false;
        for (byte unit = table.get(); unit != (byte) 0xFF; unit = table.get()) {
            inSequences |= unit == (byte) 0xFE;
            if (!inSequences) {
                entry.write(unit);
            }
        }
        return entry.toString(UTF_8);
    }
}
