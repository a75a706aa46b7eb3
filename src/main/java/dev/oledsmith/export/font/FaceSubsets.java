package dev.oledsmith.export.font;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.export.source.Constants;
import dev.oledsmith.font.Font;
import dev.oledsmith.pixel.Sprite;
import dev.oledsmith.program.DrawText;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The characters that a program can show in each face. */
public final class FaceSubsets {
    private final Map<Face, FaceSubset> byFace = new LinkedHashMap<>();

    public record FaceSubset(Face face, Font font, BitSet characters) {
        /** Returns a character's pixels, with the pen and the top of the line at the origin. */
        public Sprite pixels(int character) {
            return face.pixels(font, character);
        }

        public int advance(int character) {
            return face.advance(font, character);
        }

        /** Returns about how much its glyphs take, and never less, without scaling any. */
        public long mostBytes() {
            return characters.stream()
                    .mapToObj(character -> font.glyphOrBox(character).bitmap())
                    .mapToLong(bitmap -> 24
                            + ((long) bitmap.width() * face.scale() + 7)
                                    * ((long) bitmap.height() * face.scale() + 7)
                                    / 8)
                    .sum();
        }
    }

    public static FaceSubsets of(Stream<DrawText> texts) {
        var subsets = new FaceSubsets();
        texts.forEach(text -> subsets.add(text, text.drawnCharacters()));
        return subsets;
    }

    public void add(DrawText text, BitSet characters) {
        FaceSubset subset =
                byFace.computeIfAbsent(Face.of(text), face -> new FaceSubset(face, text.font(), new BitSet()));
        subset.characters().or(characters);
        Constants.requireWithinLimit(subset.mostBytes());
    }

    public FaceSubset get(DrawText text) {
        return requireNonNull(byFace.get(Face.of(text)));
    }

    public List<FaceSubset> all() {
        return List.copyOf(byFace.values());
    }
}
