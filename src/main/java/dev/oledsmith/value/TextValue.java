package dev.oledsmith.value;

import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A text of up to {@code length} characters.
 *
 * @param characters what it may hold, which decides the glyphs that firmware carries; {@code A-Z} is a range
 * @param multiline whether it may hold line breaks, which count as characters
 *
 */
public record TextValue(int length, String characters, String sample, boolean multiline) implements Value {
    public static final String ASCII = " -~";
    public static final int LONGEST = 200;
    private static final int MOST_CHARACTERS = 1000;

    public TextValue {
        sample = multiline
                ? Stream.of(sample.replace("\r", "").split("\n", -1))
                        .map(TextValue::oneLine)
                        .collect(Collectors.joining("\n"))
                : oneLine(sample);
        if (length < 1 || length > LONGEST) {
            throw new UserException("a text cannot have a length of " + length, "Use 1 to " + LONGEST + ".");
        }
        if (sample.codePoints().count() > length) {
            throw new UserException(
                    Words.quoted(sample) + " is longer than " + Words.counted(length, "character"),
                    "Shorten it, or raise the value's length.");
        }
        BitSet allowed = expanded(characters);
        String foreign = CharacterSet.describe(
                sample.codePoints().filter(c -> c != '\n' && !allowed.get(c)).distinct());
        if (!foreign.isEmpty()) {
            throw new UserException(
                    Words.quoted(sample) + " holds " + foreign + ", outside the value's characters",
                    "Add what is missing to its characters.");
        }
    }

    public TextValue(int length, String characters, String sample) {
        this(length, characters, sample, false);
    }

    @Override
    public ValueType type() {
        return ValueType.TEXT;
    }

    @Override
    public String sampleText() {
        return sample;
    }

    @Override
    public TextValue withSample(String typed) {
        return new TextValue(length, characters, typed, multiline);
    }

    /** Takes any text as firmware does: cut to its length, with a question mark, or nothing, for what it cannot hold. */
    public TextValue fitting(String text) {
        BitSet allowed = allowed();
        return withSample(textOf(Normalizer.normalize(multiline ? text.replace("\r", "") : text, Normalizer.Form.NFC)
                .codePoints()
                .map(character -> allowed.get(character) ? character : '?')
                .filter(allowed::get)
                .limit(length)));
    }

    /** The sample is cut to fit. */
    public TextValue withLength(int other) {
        return new TextValue(other, characters, textOf(sample.codePoints().limit(Math.max(0, other))), multiline);
    }

    /** The sample loses what is no longer allowed. */
    public TextValue withCharacters(String others) {
        BitSet kept = new TextValue(length, others, "", multiline).allowed();
        return new TextValue(length, others, textOf(sample.codePoints().filter(kept::get)), multiline);
    }

    /** The sample loses its line breaks with it. */
    public TextValue withMultiline(boolean other) {
        return new TextValue(length, characters, other ? sample : sample.replace("\n", ""), other);
    }

    public BitSet allowed() {
        BitSet allowed = expanded(characters);
        allowed.set('\n', multiline);
        return allowed;
    }

    /** Composes accents, as fonts expect, and refuses line breaks and other control characters. */
    static String oneLine(String text) {
        if (text.chars().anyMatch(Character::isISOControl)) {
            throw new UserException(
                    Words.quoted(text) + " holds a control character", "Keep it to one line, with no tabs.");
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private static String textOf(IntStream codePoints) {
        return codePoints.mapToObj(Character::toString).collect(Collectors.joining());
    }

    private static BitSet expanded(String characters) {
        int[] listed = oneLine(characters).codePoints().toArray();
        var set = new BitSet();
        int at = 0;
        while (at < listed.length) {
            boolean isRange = at + 2 < listed.length && listed[at + 1] == '-' && listed[at] <= listed[at + 2];
            set.set(listed[at], listed[isRange ? at + 2 : at] + 1);
            at += isRange ? 3 : 1;
        }
        set.clear(0x7F, 0xA0);
        set.clear(Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1);
        if (set.isEmpty() || set.cardinality() > MOST_CHARACTERS) {
            throw new UserException(
                    "a text value allows 1 to " + Words.counted(MOST_CHARACTERS, "character"),
                    "List them like this: A-Z0-9 .:");
        }
        return set;
    }
}
