package dev.oledsmith.font;

import dev.oledsmith.io.UserException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A font that FreeType reads: TTF, OTF, TTC, WOFF, PCF, OTB or FON. Outlines are drawn on demand. */
final class FreeTypeFont implements Font {
    private static final int FONT_RESOURCE = 0x8008;
    private static final int CHARSET_FIELD = 85;
    private static final Map<Integer, Integer> WINDOWS_CODE_PAGES = Map.of(
            161, 1253, 162, 1254, 163, 1258, 177, 1255, 178, 1256, 186, 1257, 204, 1251, 222, 874, 238, 1250, 255, 437);

    private final FreeTypeFace face;
    private final FontOptions options;
    private final Map<Integer, Integer> indices;
    private final int ascent;
    private final int descent;
    private final Map<Integer, Optional<Glyph>> drawn = new HashMap<>();

    private FreeTypeFont(FreeTypeFace face, FontOptions options, FontEncoding encoding) {
        this.face = face;
        this.options = options;
        this.indices = face.glyphIndices(encoding);
        this.ascent = face.ascent();
        this.descent = face.descent();
    }

    static Font read(byte[] bytes, FontOptions options) {
        var face = new FreeTypeFace(bytes, options.face());
        if (face.isScalable()) {
            if (options.size() == 0) {
                throw new UserException(
                        "an outline font needs a size",
                        "Give it one in pixels per em: --size, or \"size\" in a project.");
            }
            face.setSize(options.size());
            return new FreeTypeFont(face, options, FontEncoding.UNICODE);
        }
        // A FON file has a face for each size, and an OTB file a strike for each.
        boolean windows = bytes[0] == 'M' && bytes[1] == 'Z';
        List<Integer> sizes = windows && options.face() == 0
                ? IntStream.range(0, face.faceCount())
                        .mapToObj(i -> new FreeTypeFace(bytes, i).strikes().get(0))
                        .toList()
                : face.strikes();
        int chosen = sizes.size() == 1 ? 0 : sizes.indexOf(options.size());
        if (chosen < 0) {
            throw new UserException(
                    "this font has bitmaps at the sizes " + sizes, "Choose one: --size, or \"size\" in a project.");
        }
        face = windows && chosen > 0 ? new FreeTypeFace(bytes, chosen) : face;
        face.selectStrike(windows ? 0 : chosen);
        var font = new FreeTypeFont(face, options, windows ? windowsEncoding(bytes) : FontEncoding.UNICODE);
        BitmapFont whole = font.subset(code -> true);
        face.close();
        if (whole.glyphs().size() < font.indices.size()) {
            throw new UserException("some of its glyphs are damaged or missing", "Get a whole copy.");
        }
        return whole;
    }

    @Override
    public int ascent() {
        return ascent;
    }

    @Override
    public int descent() {
        return descent;
    }

    /** A glyph that is damaged or oversized counts as missing, which the checks report. */
    @Override
    public synchronized Optional<Glyph> glyph(int codePoint) {
        return drawn.computeIfAbsent(
                codePoint, code -> Optional.ofNullable(indices.get(code)).flatMap(index -> face.draw(index, options)));
    }

    @Override
    public IntStream codePoints() {
        return indices.keySet().stream().mapToInt(Integer::intValue).sorted();
    }

    /** Finds the character set in the first font resource of a 16-bit Windows module. */
    private static FontEncoding windowsEncoding(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int header = file.getInt(0x3C);
        int charset = 0;
        if (file.get(header) == 'N') {
            int table = header + file.getChar(header + 0x24);
            int type = table + 2;
            while (file.getChar(type) != FONT_RESOURCE) {
                type += 8 + 12 * file.getChar(type + 2);
            }
            charset = file.get((file.getChar(type + 8) << file.getChar(table)) + CHARSET_FIELD) & 0xFF;
        }
        return FontEncoding.ofCharset("cp" + WINDOWS_CODE_PAGES.getOrDefault(charset, 1252));
    }
}
