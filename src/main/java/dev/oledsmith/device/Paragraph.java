package dev.oledsmith.device;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A text broken into lines, and placed in a box whose top left is the origin. */
public final class Paragraph {
    /** Some characters, which begin at {@code start} in the whole text, with their pen and their top. */
    public static final class PlacedLine {
        public final int start;
        public final String characters;
        public final int x;
        public final int y;

        PlacedLine(int start, String characters, int x, int y) {
            this.start = start;
            this.characters = characters;
            this.x = x;
            this.y = y;
        }
    }

    private static final int UNBOUNDED = 1 << 28;

    public final int width;
    public final int height;

    private final String text;
    private final IntUnaryOperator advance;
    private final ParagraphStyle style;
    private final List<PlacedLine> lines = new ArrayList<>();

    /** {@code advance} tells how far the pen moves over a character, letter spacing included. */
    public Paragraph(String text, IntUnaryOperator advance, ParagraphStyle style) {
        this.text = text;
        this.advance = advance;
        this.style = style;
        int start = 0;
        for (String unbroken : text.split("\n", -1)) {
            wrap(start, start + unbroken.length());
            start += unbroken.length() + 1;
        }
        if (!style.ellipsis.isEmpty()) {
            shorten();
        }
        int textHeight = (lines.size() - 1) * style.pitch + style.lineHeight;
        width = style.width > 0
                ? style.width
                : lines.stream().mapToInt(line -> widthOf(line.characters)).reduce(0, Math::max);
        height = style.height > 0 ? style.height : textHeight;
        int top = Math.floorDiv((height - textHeight) * style.valign, 2);
        for (int i = 0; i < lines.size(); i++) {
            PlacedLine line = lines.get(i);
            int x = Math.floorDiv((width - widthOf(line.characters)) * style.align, 2);
            lines.set(i, new PlacedLine(line.start, line.characters, x, top + i * style.pitch));
        }
    }

    public List<PlacedLine> lines() {
        return List.copyOf(lines);
    }

    /** Returns the columns after which a marquee of one line repeats; 0 if it fits, and so stands still. */
    public int loop(int gap) {
        int textWidth = widthOf(text);
        return textWidth > width ? textWidth + gap : 0;
    }

    /** Moves one line that is too wide to the left, and adds a copy a gap behind it. */
    public Paragraph scroll(int gap, long travelled) {
        int loop = loop(gap);
        if (loop > 0) {
            int x = (int) -(travelled % loop);
            lines.set(0, new PlacedLine(0, text, x, 0));
            lines.add(new PlacedLine(0, text, x + loop, 0));
        }
        return this;
    }

    /**
     * Returns the left, top, right and bottom edges that glyphs are cut to: the sides that the style fixes, and a plate.
     *
     * @param padding how much larger than the box the plate is; negative for none
     */
    public int[] clip(int padding) {
        int margin = padding < 0 ? UNBOUNDED : padding;
        int beside = style.width > 0 ? 0 : margin;
        int above = style.height > 0 ? 0 : margin;
        return new int[] {-beside, -above, width + beside, height + above};
    }

    /** Breaks after a space or a hyphen, or anywhere in a word that is too long for a line. */
    private void wrap(int from, int to) {
        int start = from;
        do {
            int end = style.wraps ? fittingEnd(start, to, style.width) : to;
            if (end < to) {
                int breakAt = end;
                while (breakAt > start && text.charAt(breakAt) != ' ' && text.charAt(breakAt - 1) != '-') {
                    breakAt--;
                }
                end = breakAt > start ? breakAt : Math.max(end, text.offsetByCodePoints(start, 1));
            }
            String characters = text.substring(start, end);
            lines.add(new PlacedLine(start, end < to ? characters.stripTrailing() : characters, 0, 0));
            start = end;
            while (start < to && text.charAt(start) == ' ') {
                start++;
            }
        } while (start < to);
    }

    private void shorten() {
        boolean cutOff = style.mostLines() > 0 && lines.size() > style.mostLines();
        if (cutOff) {
            lines.subList(style.mostLines(), lines.size()).clear();
        }
        for (int i = 0; i < lines.size(); i++) {
            PlacedLine line = lines.get(i);
            if ((cutOff && i == lines.size() - 1) || (style.width > 0 && widthOf(line.characters) > style.width)) {
                int end = line.start + line.characters.length();
                if (style.width > 0) {
                    end = fittingEnd(line.start, end, style.width - widthOf(style.ellipsis) - style.spacing);
                }
                String kept = text.substring(line.start, end).stripTrailing();
                lines.set(i, new PlacedLine(line.start, kept + style.ellipsis, 0, 0));
            }
        }
    }

    private int widthOf(String characters) {
        return characters.isEmpty() ? 0 : characters.codePoints().map(advance).sum() - style.spacing;
    }

    private int fittingEnd(int start, int limit, int room) {
        int used = -style.spacing;
        int end = start;
        while (end < limit) {
            int codePoint = text.codePointAt(end);
            used += advance.applyAsInt(codePoint);
            if (used > room) {
                break;
            }
            end += Character.charCount(codePoint);
        }
        return end;
    }
}
