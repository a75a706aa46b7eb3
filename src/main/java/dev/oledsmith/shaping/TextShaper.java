package dev.oledsmith.shaping;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.font.TextStyle;
import dev.oledsmith.program.GlyphRun;
import dev.oledsmith.program.Readings;
import dev.oledsmith.program.TextPart;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Shapes the parts of one text: finds their glyphs, breaks the lines, and puts each line in the order it is drawn in. */
final class TextShaper {
    /**
     * What belongs to a number, though the bidirectional algorithm would part them after a right-to-left word: a sign
     * in front, and the degree sign of a Latin unit.
     */
    private static final Pattern PART_OF_NUMBER = Pattern.compile("(?<![^\\s(:=\\p{Cf}])[-+−±](?=\\d)|°(?=[A-Z])");

    private static final char HEBREW_ALEF = 0x05D0;

    private final ShapedFont font;
    private final TextStyle style;
    private final boolean rightToLeftLanguage;
    private final Set<ShapingFault> faults;

    /** The text as typed, with one character standing in for each value. */
    private final StringBuilder typed = new StringBuilder();

    private final NavigableMap<Integer, TextPart> values = new TreeMap<>();
    private final List<TypedLine> lines = new ArrayList<>();

    /** Clusters in typing order, the index at which they end, and the level of their paragraph. */
    private record TypedLine(List<Cluster> clusters, int end, byte level) {}

    /** @param faults receives what cannot come out right */
    TextShaper(
            List<TextPart> parts,
            ShapedFont font,
            TextStyle style,
            boolean rightToLeftLanguage,
            Set<ShapingFault> faults) {
        this.font = font;
        this.style = style;
        this.rightToLeftLanguage = rightToLeftLanguage;
        this.faults = faults;
        // A label or a row that is the whole text has the whole box.
        parts.forEach(part -> add(part, parts.size() == 1 ? style : TextStyle.PLAIN));
        boolean reordered = typed.codePoints().anyMatch(Scripts::isRightToLeft);
        boolean unspaced = typed.codePoints().anyMatch(c -> Scripts.isUnspaced(c) || c == Scripts.ZERO_WIDTH_SPACE);
        int start = 0;
        for (String paragraph : typed.toString().split("\n", -1)) {
            addLines(paragraph, start, (reordered || unspaced) && style.wrap() && style.width() > 0);
            start += paragraph.length() + 1;
        }
        if (reordered && (style.ellipsis() || style.wrap())) {
            keepInBox();
        }
    }

    boolean isRightToLeft() {
        return lines.get(0).level() == 1;
    }

    /** Returns the parts from left to right, with a newline between lines. */
    List<TextPart> parts() {
        List<TextPart> parts = new ArrayList<>();
        var words = new StringBuilder();
        for (int i = 0; i < lines.size(); i++) {
            words.append(i > 0 ? "\n" : "");
            for (Cluster cluster : leftToRight(lines.get(i))) {
                if (cluster.part() instanceof TextPart.Literal literal) {
                    words.append(literal.words());
                } else {
                    parts.add(new TextPart.Literal(words.toString()));
                    parts.add(cluster.part());
                    words.setLength(0);
                }
            }
        }
        parts.add(new TextPart.Literal(words.toString()));
        parts.removeIf(new TextPart.Literal("")::equals);
        return parts;
    }

    /** For a text with no values: maps each place of a caret as it is typed to that in its {@link #parts}. */
    Map<Integer, Integer> carets() {
        Map<Integer, Integer> carets = new HashMap<>(Map.of(0, 0));
        int at = 0;
        for (TypedLine line : lines) {
            carets.put(line.end(), at);
            for (Cluster cluster : leftToRight(line)) {
                int after = at + cluster.part().text(Readings.NONE).length();
                carets.put(cluster.start(), cluster.isRightToLeft() ? after : at);
                if (cluster.equals(line.clusters().get(line.clusters().size() - 1))) {
                    carets.put(line.end(), cluster.isRightToLeft() ? at : after);
                }
                at = after;
            }
            at++;
        }
        return carets;
    }

    /** A value is ordered as one character of its kind would be, so its own characters are never reordered. */
    private void add(TextPart part, TextStyle ofChoices) {
        if (part instanceof TextPart.Literal literal) {
            typed.append(literal.words());
            return;
        }
        values.put(
                typed.length(),
                eachChoice(
                        part,
                        run -> new GlyphRun(
                                new TextShaper(run.parts(), font, ofChoices, rightToLeftLanguage, faults).parts())));
        if (fixedCharacters(part).anyMatch(Scripts::isRightToLeft)) {
            typed.append(HEBREW_ALEF);
        } else {
            typed.append(part.characters().anyMatch(Character::isLetter) ? 'a' : '0');
        }
    }

    /** Returns the characters of a part that are known before the firmware runs. */
    static IntStream fixedCharacters(TextPart part) {
        return part.leaves()
                .filter(leaf -> leaf instanceof TextPart.Literal || leaf instanceof TextPart.Label)
                .flatMapToInt(TextPart::characters);
    }

    /** Changes each label or run that a part chooses between. Any other part stays as it is. */
    static TextPart eachChoice(TextPart part, UnaryOperator<GlyphRun> change) {
        if (part instanceof TextPart.Label label) {
            List<String> labels = label.labels().stream()
                    .map(words -> change.apply(new GlyphRun(List.of(new TextPart.Literal(words))))
                            .text(Readings.NONE))
                    .toList();
            return new TextPart.Label(labels, label.index());
        }
        return part instanceof TextPart.OneOf choice
                ? new TextPart.OneOf(choice.runs().stream().map(change).toList(), choice.index())
                : part;
    }

    private void addLines(String paragraph, int offset, boolean wraps) {
        boolean fromRight = rightToLeftLanguage && paragraph.codePoints().anyMatch(Scripts::isRightToLeft);
        var bidi = new Bidi(
                PART_OF_NUMBER.matcher(paragraph).replaceAll("0"),
                fromRight ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        List<Cluster> clusters = clusters(paragraph, offset, bidi);
        List<List<Cluster>> broken = wraps ? new LineBreaker(font, style).wrap(clusters) : List.of(clusters);
        for (int i = 0; i < broken.size(); i++) {
            int end = i + 1 < broken.size() ? broken.get(i + 1).get(0).start() : offset + paragraph.length();
            lines.add(new TypedLine(broken.get(i), end, (byte) bidi.getBaseLevel()));
        }
    }

    private List<Cluster> clusters(String paragraph, int offset, Bidi bidi) {
        var words = new WordShaper(font, faults::add);
        List<Cluster> clusters = new ArrayList<>();
        int at = 0;
        while (at < paragraph.length()) {
            int start = at;
            byte level = (byte) bidi.getLevelAt(start);
            int nextValue = Objects.requireNonNullElse(values.ceilingKey(offset + start), typed.length()) - offset;
            if (nextValue == start) {
                TextPart value = requireNonNull(values.get(offset + start));
                clusters.add(new Cluster(offset + start, paragraph.charAt(start), level, value));
                at++;
            } else {
                at = WordShaper.wordEnd(paragraph, start, Math.min(nextValue, paragraph.length()));
                words.shape(paragraph.substring(start, at), level % 2 == 1)
                        .forEach((index, drawn) -> clusters.add(new Cluster(
                                offset + start + index,
                                paragraph.codePointAt(start + index),
                                level,
                                new TextPart.Literal(drawn))));
            }
        }
        return clusters;
    }

    /** Firmware cuts and breaks a line at its right end, which is where right-to-left text begins. */
    private void keepInBox() {
        if (typed.length() == 1 && !values.isEmpty()) {
            return;
        }
        var breaker = new LineBreaker(font, style);
        int most = style.inPixels(font).mostLines();
        boolean cutOff = most > 0 && lines.size() > most;
        if (cutOff) {
            lines.subList(most, lines.size()).clear();
        }
        for (int i = 0; i < lines.size(); i++) {
            TypedLine line = lines.get(i);
            if (style.ellipsis() && ((cutOff && i == most - 1) || !breaker.fits(line.clusters()))) {
                line = new TypedLine(breaker.shortened(line.clusters(), line.level()), line.end(), line.level());
                lines.set(i, line);
            }
            if (!breaker.fits(line.clusters())
                    && line.clusters().stream().anyMatch(Cluster::isValue)
                    && line.clusters().stream().anyMatch(Cluster::isRightToLeft)) {
                faults.add(ShapingFault.CUT_AT_RUN_TIME);
            }
        }
    }

    private static List<Cluster> leftToRight(TypedLine line) {
        Cluster[] clusters = line.clusters().toArray(Cluster[]::new);
        byte[] levels = new byte[clusters.length];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = clusters[i].level();
        }
        if (clusters.length > 0) {
            Bidi.reorderVisually(levels, 0, clusters, 0, clusters.length);
        }
        return List.of(clusters);
    }
}
