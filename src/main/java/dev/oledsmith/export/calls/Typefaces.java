package dev.oledsmith.export.calls;

import dev.oledsmith.export.font.Face;
import dev.oledsmith.export.source.SourceText;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The fonts of one walk over the screens. */
final class Typefaces {
    private final Toolkit toolkit;
    private final @Nullable LibraryFonts settled;
    private final Subsets printed;
    private final Subsets helped;

    /** @param settled null on the first walk, which finds out the characters that each font needs */
    Typefaces(Toolkit toolkit, String prefix, @Nullable LibraryFonts settled) {
        this.toolkit = toolkit;
        this.settled = settled;
        this.helped = new Subsets(toolkit.language() == Language.C ? prefix + "_glyphs_" : "font_");
        this.printed = toolkit.fontFormat().isPresent() ? new Subsets(prefix + "_font_") : helped;
    }

    /** Libraries give control codes meanings of their own, and U8g2's codes have 16 bits. */
    boolean canPrint(Face face, BitSet characters) {
        boolean plain = characters.stream()
                .allMatch(character -> character >= ' '
                        && character == Language.storable(character)
                        && (character < 0xFFFE || !toolkit.equals(Toolkit.U8G2)));
        return plain && (settled == null || settled.has(face));
    }

    /** Returns the symbol of a font for the library's own call. */
    String printed(Face face, BitSet characters) {
        String symbol = printed.add(face, characters);
        return settled != null
                ? settled.symbol(face)
                : toolkit.language() == Language.PYTHON ? "assets." + symbol : symbol;
    }

    /** Returns the symbol of a font for the layout helper. The one in C scales and spaces glyphs itself, which saves flash. */
    String helped(Face face, BitSet characters) {
        return helped.add(toolkit.language() == Language.C ? new Face(face.name(), 1, 0) : face, characters);
    }

    /** Spells a text for the library's own call. */
    String literal(Face face, String text) {
        return settled != null && toolkit.printsBytes()
                ? SourceText.cString(settled.recoded(face, text))
                : toolkit.language().string(text);
    }

    Subsets printedSubsets() {
        return printed;
    }

    Subsets helpedSubsets() {
        return helped;
    }
}
