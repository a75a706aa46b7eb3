package dev.oledsmith.font.freetype;

import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.FontChoices;
import dev.oledsmith.font.FontEncoding;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.font.ShapedGlyph;
import dev.oledsmith.font.VariationAxis;
import dev.oledsmith.io.UserException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A font that FreeType reads: TTF, OTF, TTC, WOFF, WOFF2, PCF, OTB or FON. Outlines are drawn on demand. */
public final class FreeTypeFont implements Font {
    private static final int FONT_RESOURCE = 0x8008;
    private static final int CHARSET_FIELD = 85;
    private static final Map<Integer, Integer> WINDOWS_CODE_PAGES = Map.of(
            161, 1253, 162, 1254, 163, 1258, 177, 1255, 178, 1256, 186, 1257, 204, 1251, 222, 874, 238, 1250, 255, 437);
    /** How many glyphs beyond ASCII are looked at for a grid. */
    private static final int GRID_SAMPLE = 24;

    private static final int MOST_FACES_NAMED = 64;

    private final GlyphPainter painter;
    private final HarfBuzzShaper shaper;
    private final Map<Integer, Integer> indices;
    private final int ascent;
    private final int descent;
    private final Map<Integer, Optional<Glyph>> drawn = new HashMap<>();

    private FreeTypeFont(GlyphPainter painter, Map<Integer, Integer> indices, int ascent, int descent) {
        this.painter = painter;
        this.shaper = new HarfBuzzShaper(painter, indices);
        this.indices = indices;
        this.ascent = Math.min(Glyph.LARGEST, ascent);
        this.descent = Math.min(Glyph.LARGEST, descent);
    }

    public static Font read(byte[] bytes, FontOptions options, Consumer<String> notes) {
        var face = FreeTypeFace.open(bytes, options.face());
        if (face.isScalable()) {
            return outlines(face, options, notes);
        }
        return face.hasColour() ? pictures(face, options, notes) : bitmaps(bytes, face, options, notes);
    }

    /** Reads only some glyphs of a bitmap font, which is much quicker than reading it. Damage elsewhere goes unseen. */
    public static Font sampleOfStrike(byte[] bytes, int size, BitSet wanted) {
        try (var face = FreeTypeFace.open(bytes, 0)) {
            face.selectStrike(face.strikes().indexOf(size));
            var painter = new GlyphPainter(face, FontOptions.PLAIN, false, 1);
            return new FreeTypeFont(
                            painter, face.glyphIndices(FontEncoding.UNICODE, note -> {}), face.ascent(), face.descent())
                    .subset(wanted::get);
        }
    }

    /** Returns the family, and the style unless that is the plain one. */
    public static String name(byte[] bytes, int index) {
        try (var face = FreeTypeFace.open(bytes, index)) {
            return face.name();
        }
    }

    public static FontChoices choices(byte[] bytes, int index) {
        try (var face = FreeTypeFace.open(bytes, index)) {
            int count = isWindowsFont(bytes) ? 1 : Math.min(face.faceCount(), MOST_FACES_NAMED);
            List<String> names = count == 1
                    ? List.of(face.name())
                    : IntStream.range(0, count).mapToObj(i -> name(bytes, i)).toList();
            if (!face.isScalable() && !face.hasColour()) {
                List<Integer> sizes = bitmapSizes(bytes, face, index);
                return new FontChoices(names, false, false, sizes.size() > 1 ? sizes : List.of(), 0, List.of());
            }
            Optional<PixelGrid> grid = grid(face, face.glyphIndices(FontEncoding.UNICODE, note -> {}));
            return new FontChoices(
                    names, false, true, List.of(), grid.map(PixelGrid::size).orElse(0.0), face.axes());
        }
    }

    private static Font outlines(FreeTypeFace face, FontOptions options, Consumer<String> notes) {
        if (!options.axes().isEmpty()) {
            face.vary(VariationAxis.positions(face.axes(), options.axes()));
        }
        Map<Integer, Integer> indices = face.glyphIndices(FontEncoding.UNICODE, notes);
        Optional<PixelGrid> grid = grid(face, indices);
        if (options.size() == 0 && grid.isEmpty()) {
            throw new UserException(
                    "an outline font needs a size", "Give it one in pixels per em: --size, or \"size\" in a project.");
        }
        Optional<PixelGrid> exact = grid.filter(own -> options.size() == 0 || own.isExactAt(options.size()));
        grid.map(own -> VariationAxis.spelled(own.size())).ifPresent(own -> {
            if (options.size() == 0) {
                notes.accept("this is a pixel font, so it is drawn at its own size, " + own + ".");
            } else if (exact.isEmpty()) {
                notes.accept("this is a pixel font, and size " + options.size()
                        + " distorts it; with no size it is drawn at its own, " + own + ".");
            }
        });
        if (face.hasSvg() && !face.hasLayers()) {
            notes.accept(
                    "its colour glyphs are SVG, which is not read, so they may be blank; use a COLR or CBDT version of the font.");
        }
        face.setSize(options.size() > 0 ? options.size() : grid.orElseThrow().size());
        var painter = new GlyphPainter(face, options, exact.isPresent() && !options.autoHint(), 1);
        return new FreeTypeFont(painter, indices, face.ascent(), face.descent());
    }

    private static Optional<PixelGrid> grid(FreeTypeFace face, Map<Integer, Integer> indices) {
        int[] codes =
                indices.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
        int step = codes.length / GRID_SAMPLE + 1;
        List<Outline> sample = IntStream.range(0, codes.length)
                .filter(i -> codes[i] < 0x7F || i % step == 0)
                .mapToObj(i -> face.outline(indices.getOrDefault(codes[i], 0)))
                .filter(outline -> !outline.isEmpty())
                .toList();
        return PixelGrid.find(sample, face.unitsPerEm());
    }

    /** The pictures of a colour font are scaled down from the nearest size above, or else up from the largest. */
    private static Font pictures(FreeTypeFace face, FontOptions options, Consumer<String> notes) {
        List<Integer> sizes = face.strikes();
        int strike = sizes.stream()
                .filter(size -> size >= options.size())
                .min(Comparator.naturalOrder())
                .or(() -> sizes.stream().max(Comparator.naturalOrder()))
                .filter(size -> size > 0)
                .orElseThrow(() -> new UserException("the font has no pictures", "Get a whole copy."));
        if (options.size() == 0) {
            notes.accept("this colour font is taken at the size of its pictures, " + strike + "; a size scales them.");
        }
        face.selectStrike(sizes.indexOf(strike));
        double scale = options.size() == 0 ? 1 : (double) options.size() / strike;
        return new FreeTypeFont(
                new GlyphPainter(face, options, false, scale),
                face.glyphIndices(FontEncoding.UNICODE, notes),
                (int) Math.ceil(face.ascent() * scale),
                (int) Math.ceil(face.descent() * scale));
    }

    private static Font bitmaps(byte[] bytes, FreeTypeFace first, FontOptions options, Consumer<String> notes) {
        boolean windows = isWindowsFont(bytes);
        List<Integer> sizes = bitmapSizes(bytes, first, options.face());
        int chosen = sizes.size() == 1 ? 0 : sizes.indexOf(options.size());
        if (chosen < 0) {
            throw new UserException(
                    "this font has bitmaps at the sizes " + sizes, "Choose one: --size, or \"size\" in a project.");
        }
        try (FreeTypeFace face = windows && chosen > 0 ? FreeTypeFace.open(bytes, chosen) : first) {
            face.selectStrike(windows ? 0 : chosen);
            Map<Integer, Integer> indices =
                    face.glyphIndices(windows ? windowsEncoding(bytes) : FontEncoding.UNICODE, notes);
            BitmapFont whole = new FreeTypeFont(
                            new GlyphPainter(face, options, false, 1), indices, face.ascent(), face.descent())
                    .subset(code -> true);
            if (whole.glyphs().size() < indices.size()) {
                throw new UserException("some of its glyphs are damaged or missing", "Get a whole copy.");
            }
            return whole;
        }
    }

    /** A FON file has a face for each size, and an OTB file a strike for each. */
    private static List<Integer> bitmapSizes(byte[] bytes, FreeTypeFace face, int index) {
        return isWindowsFont(bytes) && index == 0
                ? IntStream.range(0, face.faceCount())
                        .mapToObj(i -> FreeTypeFace.open(bytes, i).strikes().get(0))
                        .toList()
                : face.strikes();
    }

    private static boolean isWindowsFont(byte[] bytes) {
        return bytes[0] == 'M' && bytes[1] == 'Z';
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
                codePoint, code -> Optional.ofNullable(indices.get(code)).flatMap(painter::draw));
    }

    @Override
    public synchronized Optional<List<ShapedGlyph>> shape(String run, boolean rightToLeft) {
        return shaper.shape(run, rightToLeft);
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
