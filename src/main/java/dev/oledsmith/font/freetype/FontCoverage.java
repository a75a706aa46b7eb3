package dev.oledsmith.font.freetype;

import dev.oledsmith.font.FontEncoding;
import java.util.BitSet;
import java.util.List;

/**
 * What the first font of a file has, found without drawing a glyph.
 *
 * @param strikes the sizes of its bitmaps; none if it can be drawn at any size
 */
public record FontCoverage(String name, BitSet characters, List<Integer> strikes) {
    public static FontCoverage of(byte[] bytes) {
        try (var face = FreeTypeFace.open(bytes, 0)) {
            var characters = new BitSet();
            face.glyphIndices(FontEncoding.UNICODE, note -> {}).keySet().forEach(characters::set);
            return new FontCoverage(
                    face.name(), characters, face.isScalable() || face.hasColour() ? List.of() : face.strikes());
        }
    }
}
