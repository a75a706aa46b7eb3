package dev.oledsmith.shaping;

import dev.oledsmith.font.Font;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.program.TextPart;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Breaks and shortens lines while their clusters are still in typing order. A value counts at its widest. */
record LineBreaker(Font font, TextStyle style) {
    /** With closing brackets and quotes, these never start a line: stops, units, small kana, and marks of length. */
    private static final String NEVER_FIRST =
            "!%,.:;?°‰℃…‥、。々〜・ー゛゜ゝゞヽヾ！％，．：；？～｡､･ｰﾞﾟ" + "ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶｧｨｩｪｫｯｬｭｮ\u00A0\u2060";

    private static final String NEVER_LAST = "$£¥￥＄\u00A0\u2060";

    /** Returns a paragraph's lines, without the spaces at which it breaks. */
    List<List<Cluster>> wrap(List<Cluster> paragraph) {
        List<List<Cluster>> lines = new ArrayList<>();
        int start = 0;
        do {
            List<Cluster> rest = paragraph.subList(start, paragraph.size());
            int end = fittingCount(rest, style.width());
            if (end < rest.size()) {
                int breakAt = end;
                while (breakAt > 0 && !mayBreak(rest.get(breakAt - 1), rest.get(breakAt))) {
                    breakAt--;
                }
                end = breakAt > 0 ? breakAt : Math.max(end, 1);
            }
            lines.add(end < rest.size() ? withoutEndSpaces(rest.subList(0, end)) : rest);
            start += end;
            while (start < paragraph.size() && paragraph.get(start).isSpace()) {
                start++;
            }
        } while (start < paragraph.size());
        return lines;
    }

    boolean fits(List<Cluster> line) {
        return style.width() == 0 || fittingCount(line, style.width()) == line.size();
    }

    /** Ends a line with an ellipsis, on the side where its paragraph ends. A line that would lose a value stays whole. */
    List<Cluster> shortened(List<Cluster> line, byte paragraphLevel) {
        var dots = new TextPart.Literal(TextLayout.ellipsis(font));
        int count = style.width() == 0 ? line.size() : fittingCount(line, style.width() - advance(dots));
        if (line.isEmpty() || line.stream().skip(count).anyMatch(Cluster::isValue)) {
            return line;
        }
        List<Cluster> kept = new ArrayList<>(withoutEndSpaces(line.subList(0, count)));
        kept.add(new Cluster(line.get(line.size() - 1).start(), '…', paragraphLevel, dots));
        return kept;
    }

    private static boolean mayBreak(Cluster before, Cluster after) {
        if (after.isSpace() || before.first() == '-' || before.first() == Scripts.ZERO_WIDTH_SPACE) {
            return true;
        }
        int last = Character.getType(before.first());
        int next = Character.getType(after.first());
        return (Scripts.isUnspaced(before.first()) || Scripts.isUnspaced(after.first()))
                && last != Character.START_PUNCTUATION
                && last != Character.INITIAL_QUOTE_PUNCTUATION
                && next != Character.END_PUNCTUATION
                && next != Character.FINAL_QUOTE_PUNCTUATION
                && NEVER_LAST.indexOf(before.first()) < 0
                && NEVER_FIRST.indexOf(after.first()) < 0;
    }

    private int fittingCount(List<Cluster> clusters, int room) {
        int used = -style.letterSpacing();
        for (int i = 0; i < clusters.size(); i++) {
            used += advance(clusters.get(i).part());
            if (used > room) {
                return i;
            }
        }
        return clusters.size();
    }

    private int advance(TextPart part) {
        IntUnaryOperator advance = character -> style.advance(font, character);
        return part.widest(advance).codePoints().map(advance).sum();
    }

    private static List<Cluster> withoutEndSpaces(List<Cluster> line) {
        int end = line.size();
        while (end > 0 && line.get(end - 1).isSpace()) {
            end--;
        }
        return line.subList(0, end);
    }
}
