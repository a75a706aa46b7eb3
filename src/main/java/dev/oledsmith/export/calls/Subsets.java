package dev.oledsmith.export.calls;

import dev.oledsmith.export.font.Face;
import dev.oledsmith.export.source.Identifiers;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The characters that are used of each face, and a symbol for it. */
final class Subsets {
    private final String stem;
    private final Identifiers names = new Identifiers();
    private final Map<Face, Subset> byFace = new LinkedHashMap<>();

    record Subset(Face face, String symbol, BitSet characters) {}

    Subsets(String stem) {
        this.stem = stem;
    }

    /** Returns the face's symbol. */
    String add(Face face, BitSet characters) {
        Subset subset = byFace.computeIfAbsent(
                face,
                key -> new Subset(face, stem + names.claim(face.title(), "font", "_bitmaps", "_glyphs"), new BitSet()));
        subset.characters().or(characters);
        return subset.symbol();
    }

    List<Subset> all() {
        return List.copyOf(byFace.values());
    }
}
