package dev.oledsmith.font;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Bitmap;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.freetype.FT_Bitmap;
import org.lwjgl.util.freetype.FT_CharMap;
import org.lwjgl.util.freetype.FT_Face;
import org.lwjgl.util.freetype.FT_GlyphSlot;
import org.lwjgl.util.freetype.FT_Size_Metrics;
import org.lwjgl.util.freetype.FreeType;

/** One face of a font file, open in FreeType for as long as this object lives. Not thread-safe. */
final class FreeTypeFace {
    private static final Cleaner CLEANER = Cleaner.create();
    private static final int MONOCHROME_HINTING = FreeType.FT_RENDER_MODE_MONO << 16;
    private static final int SYMBOL_PAGE = 0xF000;

    private final FT_Face face;
    private final Cleaner.Cleanable release;

    FreeTypeFace(byte[] bytes, int index) {
        FreeTypeLibrary.load();
        // FreeType reads from this memory for as long as the face lives. A library of its own keeps threads apart.
        ByteBuffer memory =
                MemoryUtil.memAlloc(Math.max(1, bytes.length)).put(bytes).flip();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer handle = stack.mallocPointer(1);
            check(FreeType.FT_Init_FreeType(handle), "start");
            long library = handle.get(0);
            release = CLEANER.register(this, () -> {
                FreeType.FT_Done_FreeType(library);
                MemoryUtil.memFree(memory);
            });
            check(
                    FreeType.FT_New_Memory_Face(library, memory, index, handle),
                    index == 0 ? "read it as a font" : "read face " + index);
            face = FT_Face.create(handle.get(0));
        }
    }

    void close() {
        release.clean();
    }

    int faceCount() {
        return (int) face.num_faces();
    }

    boolean isScalable() {
        return FreeType.FT_IS_SCALABLE(face);
    }

    /** Returns the family, and the style unless that is the plain one. */
    String name() {
        String style = face.style_name() == null ? "" : face.style_nameString();
        String family = face.family_name() == null ? "" : face.family_nameString();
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

    void setSize(int pixelsPerEm) {
        check(FreeType.FT_Set_Pixel_Sizes(face, 0, pixelsPerEm), "draw it at " + pixelsPerEm + " pixels");
    }

    int ascent() {
        return inPixels(metrics().ascender());
    }

    int descent() {
        return inPixels(-metrics().descender());
    }

    /** Returns the index of each glyph by its Unicode code point. {@code otherwise} is for a file that names no character set. */
    Map<Integer, Integer> glyphIndices(FontEncoding otherwise) {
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
                return FontEncoding.named(ascii(registry), ascii(set)).toUnicode(byCode);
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
                .toUnicode(byCode);
    }

    /** Draws a glyph, from an embedded bitmap if there is one at this size. Nothing if it is damaged or oversized. */
    Optional<Glyph> draw(int index, FontOptions options) {
        int flags = FreeType.FT_LOAD_RENDER
                | (options.threshold() == 0 ? MONOCHROME_HINTING : 0)
                | (options.autoHint() ? FreeType.FT_LOAD_FORCE_AUTOHINT : 0);
        if (FreeType.FT_Load_Glyph(face, index, flags) != 0) {
            return Optional.empty();
        }
        FT_GlyphSlot slot = requireNonNull(face.glyph());
        FT_Bitmap image = slot.bitmap();
        int pitch = image.pitch();
        int advance = (int) ((slot.advance().x() + 32) >> 6);
        boolean grey = image.pixel_mode() == FreeType.FT_PIXEL_MODE_GRAY;
        if (IntStream.of(image.width(), image.rows(), slot.bitmap_left(), slot.bitmap_top(), advance)
                        .anyMatch(n -> Math.abs(n) >= Glyph.LARGEST)
                || pitch < 0
                || !(grey || image.pixel_mode() == FreeType.FT_PIXEL_MODE_MONO || image.rows() == 0)) {
            return Optional.empty();
        }
        ByteBuffer rows = image.buffer(pitch * image.rows());
        int level = options.threshold() == 0 ? 128 : options.threshold();
        Bitmap bitmap = rows == null
                ? Bitmap.EMPTY
                : Bitmap.of(
                        image.width(),
                        image.rows(),
                        (x, y) -> grey
                                ? (rows.get(y * pitch + x) & 0xFF) >= level
                                : (rows.get(y * pitch + x / 8) & (0x80 >> (x % 8))) != 0);
        return Optional.of(new Glyph(bitmap, slot.bitmap_left(), slot.bitmap_top(), advance));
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
                    "Use a whole, undamaged file in a format that docs/fonts.md lists.");
        }
    }
}
