package dev.oledsmith.font;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Measures text and breaks it into the lines that fit a style's box. */
final class LineBreaker {
    private final Font font;
    private final TextStyle style;
    private final String text;

    /** A line: its characters, which begin at {@code start} in the whole text. */
    record Line(int start, String characters) {}

    LineBreaker(Font font, TextStyle style, String text) {
        this.font = font;
        this.style = style;
        this.text = text;
    }

    int advance(int codePoint) {
        return font.glyphOrBox(codePoint).advance() * style.scale() + style.letterSpacing();
    }

    int width(String characters) {
        return characters.isEmpty()
                ? 0
                : characters.codePoints().map(this::advance).sum() - style.letterSpacing();
    }

    int linePitch() {
        return Math.max(1, font.lineHeight() * style.scale() + style.lineSpacing());
    }

    List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        int start = 0;
        for (String paragraph : text.split("\n", -1)) {
            wrap(start, start + paragraph.length(), lines);
            start += paragraph.length() + 1;
        }
        if (!style.ellipsis()) {
            return lines;
        }
        int room = style.height() - font.lineHeight() * style.scale();
        int kept = style.height() == 0 ? lines.size() : Math.min(lines.size(), Math.max(0, room) / linePitch() + 1);
        return IntStream.range(0, kept)
                .mapToObj(i -> shortened(lines.get(i), i == kept - 1 && kept < lines.size()))
                .toList();
    }

    /** Breaks after a space or a hyphen, or anywhere in a word that is too long for a line. */
    private void wrap(int from, int to, List<Line> lines) {
        int start = from;
        do {
            int end = style.wrap() && style.width() > 0 ? fittingEnd(start, to, style.width()) : to;
            if (end < to) {
                int breakAt = end;
                while (breakAt > start && text.charAt(breakAt) != ' ' && text.charAt(breakAt - 1) != '-') {
                    breakAt--;
                }
                end = breakAt > start ? breakAt : Math.max(end, text.offsetByCodePoints(start, 1));
            }
            String characters = text.substring(start, end);
            lines.add(new Line(start, end < to ? characters.stripTrailing() : characters));
            start = end;
            while (start < to && text.charAt(start) == ' ') {
                start++;
            }
        } while (start < to);
    }

    private Line shortened(Line line, boolean moreFollows) {
        if (!moreFollows && (style.width() == 0 || width(line.characters()) <= style.width())) {
            return line;
        }
        String dots = TextLayout.ellipsis(font);
        int end = line.start() + line.characters().length();
        if (style.width() > 0) {
            end = fittingEnd(line.start(), end, style.width() - width(dots) - style.letterSpacing());
        }
        return new Line(line.start(), text.substring(line.start(), end).stripTrailing() + dots);
    }

    private int fittingEnd(int start, int limit, int room) {
        int used = -style.letterSpacing();
        int end = start;
        while (end < limit) {
            int codePoint = text.codePointAt(end);
            used += advance(codePoint);
            if (used > room) {
                break;
            }
            end += Character.charCount(codePoint);
        }
        return end;
    }
}
