package dev.oledsmith.font.freetype;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.font.FontEncoding;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.font.VariationAxis;
import dev.oledsmith.io.UserException;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lwjgl.BufferUtils;
import org.lwjgl.CLongBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.freetype.FT_CharMap;
import org.lwjgl.util.freetype.FT_Face;
import org.lwjgl.util.freetype.FT_GlyphSlot;
import org.lwjgl.util.freetype.FT_MM_Var;
import org.lwjgl.util.freetype.FT_Size_Metrics;
import org.lwjgl.util.freetype.FreeType;

/** One face of a font file, open in FreeType for as long as this object lives. Not thread-safe. */
final class FreeTypeFace implements AutoCloseable {
    private static final Cleaner CLEANER = Cleaner.create();
    private static final double FIXED_ONE = 65_536;
    private static final int COLR = 0x434F4C52;
    private static final int SYMBOL_PAGE = 0xF000;

    private final long library;
    private final FT_Face face;
    private final Cleaner.Cleanable release;

    private FreeTypeFace(byte[] bytes, int index) {
        FreeTypeLibrary.load();
        // FreeType reads from this memory for as long as the face lives. A library of its own keeps threads apart.
        ByteBuffer memory =
                MemoryUtil.memAlloc(Math.max(1, bytes.length)).put(bytes).flip();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer handle = stack.mallocPointer(1);
            check(FreeType.FT_Init_FreeType(handle), "start");
            long opened = handle.get(0);
            library = opened;
            release = CLEANER.register(this, () -> {
                FreeType.FT_Done_FreeType(opened);
                MemoryUtil.memFree(memory);
            });
            check(
                    FreeType.FT_New_Memory_Face(library, memory, index, handle),
                    index == 0 ? "read it as a font" : "read face " + index);
            face = FT_Face.create(handle.get(0));
        }
    }

    /** Opens one font of a file, which may be WOFF2. */
    static FreeTypeFace open(byte[] bytes, int index) {
        return Woff2.isWoff2(bytes) ? new FreeTypeFace(Woff2.unpack(bytes, index), 0) : new FreeTypeFace(bytes, index);
    }

    FT_Face handle() {
        return face;
    }

    @Override
    public void close() {
        release.clean();
    }

    int faceCount() {
        return (int) face.num_faces();
    }

    boolean isScalable() {
        return FreeType.FT_IS_SCALABLE(face);
    }

    boolean hasColour() {
        return FreeType.FT_HAS_COLOR(face);
    }

    boolean hasLayers() {
        return FreeType.FT_Load_Sfnt_Table(face, COLR, 0, null, BufferUtils.createCLongBuffer(1)) == 0;
    }

    boolean hasSvg() {
        return FreeType.FT_HAS_SVG(face);
    }

    int unitsPerEm() {
        return Short.toUnsignedInt(face.units_per_EM());
    }

    double pixelsPerUnit() {
        return (double) metrics().x_scale() / FIXED_ONE / 64;
    }

    /** Returns a glyph's own contours, unhinted and unscaled; none if it is damaged. */
    Outline outline(int index) {
        boolean loaded = FreeType.FT_Load_Glyph(face, index, FreeType.FT_LOAD_NO_SCALE) == 0;
        FT_GlyphSlot slot = requireNonNull(face.glyph());
        return loaded && slot.format() == FreeType.FT_GLYPH_FORMAT_OUTLINE
                ? Outline.copyOf(slot.outline())
                : Outline.EMPTY;
    }

    List<VariationAxis> axes() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer found = stack.mallocPointer(1);
            if (!FreeType.FT_HAS_MULTIPLE_MASTERS(face) || FreeType.FT_Get_MM_Var(face, found) != 0) {
                return List.of();
            }
            FT_MM_Var variations = FT_MM_Var.create(found.get(0));
            List<VariationAxis> axes = variations.axis().stream()
                    .map(axis -> new VariationAxis(
                            VariationAxis.tagOf((int) axis.tag()).strip(),
                            axis.nameString(),
                            (double) axis.minimum() / FIXED_ONE,
                            (double) axis.def() / FIXED_ONE,
                            (double) axis.maximum() / FIXED_ONE))
                    .toList();
            FreeType.FT_Done_MM_Var(library, variations);
            return axes;
        }
    }

    /** Takes a position on each of the {@link #axes}. */
    void vary(double[] positions) {
        CLongBuffer fixed = BufferUtils.createCLongBuffer(positions.length);
        for (int i = 0; i < positions.length; i++) {
            fixed.put(i, Math.round(positions[i] * FIXED_ONE));
        }
        check(FreeType.FT_Set_Var_Design_Coordinates(face, fixed), "set its axes");
    }

    /** Returns the family, and the style unless that is the plain one. */
    String name() {
        String style = textAt(FT_Face.STYLE_NAME);
        String family = textAt(FT_Face.FAMILY_NAME);
        return (family + " " + (style.matches("Regular|Book|Normal|Roman") ? "" : style)).strip();
    }

    /** Returns the pixel sizes of its bitmap strikes. */
    List<Integer> strikes() {
        return IntStream.range(0, face.num_fixed_sizes())
                .mapToObj(i ->
                        (int) ((requireNonNull(face.available_sizes()).get(i).y_ppem() + 32) >> 6))
                .toList();
    }

    void selectStrike(int index) {
        check(FreeType.FT_Select_Size(face, index), "select its bitmaps");
    }

    void setSize(double pixelsPerEm) {
        check(FreeType.FT_Set_Char_Size(face, 0, Math.round(64 * pixelsPerEm), 0, 0), "draw it at this size");
    }

    int ascent() {
        return inPixels(metrics().ascender());
    }

    int descent() {
        return inPixels(-metrics().descender());
    }

    /** Returns the index of each glyph by its Unicode code point. {@code otherwise} is for a file that names no character set. */
    Map<Integer, Integer> glyphIndices(FontEncoding otherwise, Consumer<String> notes) {
        Map<Integer, Integer> byCode = new HashMap<>();
        if (face.num_charmaps() == 0) {
            return byCode;
        }
        // FreeType selects a map by itself only if it is Unicode.
        if (MemoryUtil.memGetAddress(face.address() + FT_Face.CHARMAP) == MemoryUtil.NULL) {
            check(
                    FreeType.FT_Set_Charmap(
                            face,
                            FT_CharMap.create(requireNonNull(face.charmaps()).get(0))),
                    "map its characters");
        }
        int encoding = requireNonNull(face.charmap()).encoding();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            IntBuffer index = stack.mallocInt(1);
            long code = FreeType.FT_Get_First_Char(face, index);
            for (;
                    index.get(0) != 0 && code <= Character.MAX_CODE_POINT;
                    code = FreeType.FT_Get_Next_Char(face, code, index)) {
                boolean symbol = encoding == FreeType.FT_ENCODING_MS_SYMBOL && (code & 0xFF00) == SYMBOL_PAGE;
                byCode.put((int) code - (symbol ? SYMBOL_PAGE : 0), index.get(0));
            }
            PointerBuffer set = stack.mallocPointer(1);
            PointerBuffer registry = stack.mallocPointer(1);
            if (encoding == FreeType.FT_ENCODING_UNICODE || encoding == FreeType.FT_ENCODING_MS_SYMBOL) {
                return byCode;
            } else if (FreeType.FT_Get_BDF_Charset_ID(face, set, registry) == 0) {
                return FontEncoding.named(ascii(registry), ascii(set)).toUnicode(byCode, notes);
            }
        }
        return Optional.ofNullable(Map.of(
                                FreeType.FT_ENCODING_APPLE_ROMAN,
                                "x-MacRoman",
                                FreeType.FT_ENCODING_SJIS,
                                "Shift_JIS",
                                FreeType.FT_ENCODING_PRC,
                                "GBK",
                                FreeType.FT_ENCODING_BIG5,
                                "Big5",
                                FreeType.FT_ENCODING_WANSUNG,
                                "EUC-KR",
                                FreeType.FT_ENCODING_JOHAB,
                                "x-Johab")
                        .get(encoding))
                .map(FontEncoding::ofCharset)
                .orElse(otherwise)
                .toUnicode(byCode, notes);
    }

    /** A bitmap font may have no name, and the binding's own accessors fail on that. */
    private String textAt(int field) {
        return Objects.toString(MemoryUtil.memUTF8Safe(MemoryUtil.memGetAddress(face.address() + field)), "");
    }

    private FT_Size_Metrics metrics() {
        return requireNonNull(face.size()).metrics();
    }

    private static String ascii(PointerBuffer pointer) {
        return Objects.toString(MemoryUtil.memASCIISafe(pointer.get(0)), "");
    }

    private static int inPixels(long sixtyFourths) {
        return (int) Math.max(0, Math.min(Glyph.LARGEST, sixtyFourths >> 6));
    }

    private static void check(int error, String attempt) {
        if (error != 0) {
            throw new UserException(
                    "FreeType cannot " + attempt + " (error " + error + ")",
                    "Use a whole, undamaged file in a format that docs/design/fonts.md lists.");
        }
    }
}
