package dev.oledsmith.font;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Bitmap;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.freetype.FT_Bitmap;
import org.lwjgl.util.freetype.FT_Face;
import org.lwjgl.util.freetype.FT_GlyphSlot;
import org.lwjgl.util.freetype.FT_Size_Metrics;
import org.lwjgl.util.freetype.FreeType;

/** A TrueType or OpenType font, drawn on demand with FreeType's monochrome hinting. */
final class OutlineFont implements Font {
    private static final Cleaner CLEANER = Cleaner.create();

    private final FT_Face face;
    private final String file;
    private final int ascent;
    private final int descent;
    private final Map<Integer, Optional<Glyph>> drawn = new HashMap<>();

    OutlineFont(byte[] bytes, int pixelsPerEm, String file) {
        this.file = file;
        // FreeType reads from this memory for as long as the face lives. A library of its own keeps threads apart.
        ByteBuffer memory = MemoryUtil.memAlloc(bytes.length).put(bytes).flip();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer handle = stack.mallocPointer(1);
            check(FreeType.FT_Init_FreeType(handle), "start on it");
            long library = handle.get(0);
            CLEANER.register(this, () -> {
                FreeType.FT_Done_FreeType(library);
                MemoryUtil.memFree(memory);
            });
            check(FreeType.FT_New_Memory_Face(library, memory, 0, handle), "read it as a font");
            face = FT_Face.create(handle.get(0));
        }
        check(FreeType.FT_Set_Pixel_Sizes(face, 0, pixelsPerEm), "draw it at " + pixelsPerEm + " pixels");
        FT_Size_Metrics metrics = requireNonNull(face.size()).metrics();
        ascent = (int) Math.max(0, Math.min(Glyph.LARGEST, metrics.ascender() >> 6));
        descent = (int) Math.max(0, Math.min(Glyph.LARGEST, -metrics.descender() >> 6));
    }

    @Override
    public int ascent() {
        return ascent;
    }

    @Override
    public int descent() {
        return descent;
    }

    @Override
    public synchronized Optional<Glyph> glyph(int codePoint) {
        return drawn.computeIfAbsent(codePoint, this::draw);
    }

    /** A glyph that is damaged or oversized counts as missing, which the checks report. */
    private Optional<Glyph> draw(int codePoint) {
        int index = FreeType.FT_Get_Char_Index(face, codePoint);
        int monochromeHinting = FreeType.FT_RENDER_MODE_MONO << 16;
        if (index == 0 || FreeType.FT_Load_Glyph(face, index, FreeType.FT_LOAD_RENDER | monochromeHinting) != 0) {
            return Optional.empty();
        }
        FT_GlyphSlot slot = requireNonNull(face.glyph());
        FT_Bitmap image = slot.bitmap();
        int pitch = image.pitch();
        ByteBuffer rows = image.buffer(Math.abs(pitch) * image.rows());
        if (Math.max(image.width(), image.rows()) > Glyph.LARGEST
                || (rows != null && (pitch < 0 || image.pixel_mode() != FreeType.FT_PIXEL_MODE_MONO))) {
            return Optional.empty();
        }
        Bitmap bitmap = rows == null
                ? Bitmap.EMPTY
                : Bitmap.of(
                        image.width(), image.rows(), (x, y) -> (rows.get(y * pitch + x / 8) & (0x80 >> (x % 8))) != 0);
        return Optional.of(new Glyph(bitmap, slot.bitmap_left(), slot.bitmap_top(), (int)
                ((slot.advance().x() + 32) >> 6)));
    }

    private void check(int error, String attempt) {
        if (error != 0) {
            throw new UserException(
                    file,
                    "FreeType cannot " + attempt + " (error " + error + ")",
                    "Use a whole, undamaged BDF, TTF or OTF file.");
        }
    }
}
