package dev.oledsmith.shaping;

import dev.oledsmith.font.Glyph;
import dev.oledsmith.font.ShapedGlyph;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Finds the glyphs of words, and of letters that have marks. */
final class WordShaper {
    private final ShapedFont font;
    private final Consumer<ShapingFault> faults;

    WordShaper(ShapedFont font, Consumer<ShapingFault> faults) {
        this.font = font;
        this.faults = faults;
    }

    /**
     * Returns where the characters end that must be shaped together with the one at {@code start}. In Latin and the like
     * those are only its marks, so that such text is neither kerned nor given ligatures.
     */
    static int wordEnd(String text, int start, int limit) {
        int first = text.codePointAt(start);
        int end = start + Character.charCount(first);
        Optional<UnicodeScript> script =
                Scripts.wordScript(first == Scripts.JOINER && end < limit ? text.codePointAt(end) : first);
        while (end < limit) {
            int next = text.codePointAt(end);
            boolean inWord = script.isPresent()
                    && (next == Scripts.JOINER
                            || next == Scripts.NON_JOINER
                            || script.equals(Scripts.wordScript(next)));
            if (!inWord && !Scripts.isMark(next)) {
                break;
            }
            end += Character.charCount(next);
        }
        return end;
    }

    /** Returns what to draw for each cluster, by its index in the word. */
    NavigableMap<Integer, String> shape(String word, boolean rightToLeft) {
        int first = word.codePointAt(0);
        if (word.length() == Character.charCount(first)
                && Scripts.wordScript(first).isEmpty()) {
            String alone = Character.toString(rightToLeft ? Scripts.mirrored(first) : first);
            return new TreeMap<>(Map.of(0, Scripts.isInvisible(first) ? "" : alone));
        }
        return font.shape(word, rightToLeft).map(this::byCluster).orElseGet(() -> withoutRules(word, rightToLeft));
    }

    private NavigableMap<Integer, String> byCluster(List<ShapedGlyph> glyphs) {
        NavigableMap<Integer, String> drawn = new TreeMap<>();
        glyphs.stream()
                .collect(Collectors.groupingBy(ShapedGlyph::cluster, TreeMap::new, Collectors.toList()))
                .forEach((start, cluster) -> drawn.put(start, Character.toString(font.codeOf(cluster))));
        return drawn;
    }

    private NavigableMap<Integer, String> withoutRules(String word, boolean rightToLeft) {
        // Where glyphs are missing, that is the fault to report.
        boolean hasGlyphs = word.codePoints()
                .allMatch(c -> Scripts.isInvisible(c) || font.glyph(c).isPresent());
        if (hasGlyphs && word.codePoints().anyMatch(Scripts::needsOpenType)) {
            faults.accept(ShapingFault.NO_OPENTYPE);
        }
        NavigableMap<Integer, String> drawn = new TreeMap<>();
        for (ArabicForms.JoinedLetter letter : ArabicForms.join(word, font)) {
            if (hasGlyphs && !letter.joined()) {
                faults.accept(ShapingFault.NO_JOINING_FORMS);
            }
            int[] marks = word.substring(letter.start(), letter.end())
                    .codePoints()
                    .skip(1)
                    .filter(Scripts::isMark)
                    .toArray();
            drawn.put(letter.start(), marked(letter.codePoint(), marks, rightToLeft));
        }
        return drawn;
    }

    /** Characters that the font lacks stay apart, so that each shows as a box. */
    private String marked(int letter, int[] marks, boolean rightToLeft) {
        Glyph base = font.glyph(letter).orElse(null);
        String alone = Scripts.isInvisible(letter) ? "" : Character.toString(letter);
        if (base == null || alone.isEmpty() || marks.length == 0) {
            return alone + new String(marks, 0, marks.length);
        }
        List<ShapedGlyph> cluster = new ArrayList<>(List.of(new ShapedGlyph(0, letter, base, 0, 0, base.advance())));
        var missing = new StringBuilder();
        for (int code : marks) {
            font.glyph(code)
                    .ifPresentOrElse(
                            mark -> cluster.add(
                                    new ShapedGlyph(0, code, mark, markShift(base, mark, rightToLeft), 0, 0)),
                            () -> missing.appendCodePoint(code));
        }
        return Character.toString(font.codeOf(cluster)) + missing;
    }

    /**
     * Returns how far from the end of its letter a mark's pen goes. A font of cells draws a mark in a cell of its own,
     * to be laid over the letter's. Other fonts let it hang back from the pen, in the direction of their script.
     */
    private static int markShift(Glyph letter, Glyph mark, boolean rightToLeft) {
        if (mark.advance() > 0) {
            return -(letter.advance() + mark.advance()) / 2;
        }
        Glyph ink = mark.trimmed();
        return rightToLeft && 2 * ink.left() + ink.bitmap().width() > 0 ? -letter.advance() : 0;
    }
}
