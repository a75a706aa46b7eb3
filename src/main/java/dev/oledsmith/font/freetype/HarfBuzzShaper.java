package dev.oledsmith.font.freetype;

import dev.oledsmith.font.Glyph;
import dev.oledsmith.font.ShapedGlyph;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lwjgl.system.Configuration;
import org.lwjgl.util.freetype.FreeType;
import org.lwjgl.util.harfbuzz.HarfBuzz;
import org.lwjgl.util.harfbuzz.hb_glyph_info_t;
import org.lwjgl.util.harfbuzz.hb_glyph_position_t;

/** Shapes runs of text in one outline font. Not thread-safe. */
final class HarfBuzzShaper {
    private static final int MOST_REMEMBERED = 4096;

    private final GlyphPainter painter;
    private final Map<Integer, Integer> indices;
    private final Map<Integer, Integer> codePoints = new HashMap<>();
    private final Map<DirectedRun, Optional<List<ShapedGlyph>>> shaped = new HashMap<>();

    private record DirectedRun(String text, boolean rightToLeft) {}

    /** {@code indices} has the index of each character's glyph. */
    HarfBuzzShaper(GlyphPainter painter, Map<Integer, Integer> indices) {
        this.painter = painter;
        this.indices = indices;
    }

    Optional<List<ShapedGlyph>> shape(String text, boolean rightToLeft) {
        if (!painter.face().isScalable()) {
            return Optional.empty();
        }
        if (codePoints.isEmpty()) {
            indices.forEach((code, index) -> codePoints.merge(index, code, Math::min));
        }
        if (shaped.size() > MOST_REMEMBERED) {
            shaped.clear();
        }
        return shaped.computeIfAbsent(new DirectedRun(text, rightToLeft), this::shape);
    }

    private Optional<List<ShapedGlyph>> shape(DirectedRun run) {
        Configuration.HARFBUZZ_LIBRARY_NAME.set(FreeType.getLibrary());
        long font =
                HarfBuzz.hb_ft_font_create_referenced(painter.face().handle().address());
        long buffer = HarfBuzz.hb_buffer_create();
        try {
            HarfBuzz.hb_buffer_add_utf16(buffer, run.text(), 0, -1);
            HarfBuzz.hb_buffer_set_direction(
                    buffer, run.rightToLeft() ? HarfBuzz.HB_DIRECTION_RTL : HarfBuzz.HB_DIRECTION_LTR);
            // Left unset, the language would be this computer's, and a project would differ from one to the next.
            HarfBuzz.hb_buffer_set_language(buffer, HarfBuzz.hb_language_from_string("und"));
            HarfBuzz.hb_buffer_set_flags(buffer, HarfBuzz.HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
            HarfBuzz.hb_buffer_guess_segment_properties(buffer);
            HarfBuzz.hb_shape(font, buffer, null);
            return glyphs(font, buffer, run.rightToLeft());
        } finally {
            HarfBuzz.hb_buffer_destroy(buffer);
            HarfBuzz.hb_font_destroy(font);
            Reference.reachabilityFence(painter);
        }
    }

    /** HarfBuzz places unhinted outlines, so what it adds to or takes from them is applied to the hinted glyphs. */
    private Optional<List<ShapedGlyph>> glyphs(long font, long buffer, boolean rightToLeft) {
        hb_glyph_info_t.Buffer infos = HarfBuzz.hb_buffer_get_glyph_infos(buffer);
        hb_glyph_position_t.Buffer positions = HarfBuzz.hb_buffer_get_glyph_positions(buffer);
        if (infos == null || positions == null) {
            return Optional.empty();
        }
        List<ShapedGlyph> glyphs = new ArrayList<>();
        int hintingLoss = 0;
        for (int i = 0; i < infos.remaining(); i++) {
            int index = infos.get(i).codepoint();
            Glyph glyph = index == 0 ? null : painter.draw(index).orElse(null);
            if (glyph == null) {
                return Optional.empty();
            }
            hb_glyph_position_t position = positions.get(i);
            boolean isMark = position.x_advance() == 0;
            int kerning = position.x_advance() - HarfBuzz.hb_font_get_glyph_h_advance(font, index);
            int advance = isMark ? 0 : glyph.advance() + inPixels(kerning);
            // From left to right, a mark is placed from the end of its letter, which hinting has moved.
            int dx = position.x_offset() + (isMark && !rightToLeft ? hintingLoss : 0);
            hintingLoss = isMark ? hintingLoss : position.x_advance() - 64 * advance;
            glyphs.add(new ShapedGlyph(
                    infos.get(i).cluster(),
                    codePoints.getOrDefault(index, ShapedGlyph.UNENCODED),
                    glyph,
                    inPixels(dx),
                    -inPixels(position.y_offset()),
                    advance));
        }
        return Optional.of(List.copyOf(glyphs));
    }

    private static int inPixels(int sixtyFourths) {
        return (sixtyFourths + 32) >> 6;
    }
}
