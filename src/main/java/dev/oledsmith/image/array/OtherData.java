package dev.oledsmith.image.array;

import dev.oledsmith.image.array.Clues.Trust;
import dev.oledsmith.io.Words;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the arrays that are no pictures: pins, commands, tables, text and fonts. */
final class OtherData {
    private static final int FEWEST_BYTES = 6;

    /** An array of this length that compresses as pictures do needs nothing else to speak for it. */
    private static final int CONVINCING_BYTES = 64;

    // What nothing but its pixels speaks for must keep to these, or it is more likely a font or a table.
    private static final int MOST_FRAMES = 32;
    private static final int MOST_OBLONG = 6;
    private static final double MOST_BITS_PER_PIXEL = 0.62;
    private static final Pattern PICTURE_NAME = Pattern.compile(
            "(?i)im(a?g)|bitmap|bmp|logo|icon|sprite|splash|pic(?!k)|xbm|frame_?[s\\d]|symbol|_bits$|anim");
    private static final Pattern NEVER_NAME =
            Pattern.compile("(?i)font|_(plain|bold)_\\d|\\dpt|(_|[a-z](?=(?-i:R)))rle|compressed|palette");
    private static final Pattern OTHER_NAME = Pattern.compile(
            "(?i)pins?\\b|_pin|gamma|table|lut|melody|notes?\\b|sound|score|tone|cmd"
                    + "|command|init|addr|mac\\b|crc|sine?\\b|key|level|digit|seg|buf|delays|durations|widths|offsets|uuid|packet|config");

    private OtherData() {}

    static boolean hasPictureName(ByteArray array) {
        return PICTURE_NAME.matcher(array.name()).find()
                && !array.name().matches("(?i).*(delays|durations|widths|heights|offsets|pins|index|order)");
    }

    /** Returns why an array that nothing draws is no picture, as far as that can be told without reading its pixels. */
    static Optional<String> byDeclaration(ByteArray array, String sampleLine, Optional<String> otherUse) {
        boolean sized = array.clues.sizes(Trust.STATED).stream().anyMatch(size -> size.height() > 0);
        if (NEVER_NAME.matcher(array.name()).find()
                || otherUse.filter(NEVER_NAME.asPredicate().or(use -> use.contains("ompressed")))
                        .isPresent()) {
            return Optional.of(otherUse.orElse("it is named like a font, a palette or compressed data"));
        } else if (array.variable.value().isString() && isText(array.data) && !sampleLine.contains("\\x")) {
            return Optional.of("it is text");
        } else if (sized) {
            return Optional.empty();
        } else if (array.data.length < FEWEST_BYTES && !(hasPictureName(array) && array.data.length > 2)) {
            return Optional.of("it is too short");
        } else if (isCounting(array.data)
                || IntStream.range(0, array.data.length).allMatch(i -> array.data[i] == 0)) {
            return Optional.of("its numbers only count up, or are all zero");
        } else if (hasPictureName(array) || array.name().isEmpty()) {
            return Optional.empty();
        }
        return OTHER_NAME.matcher(array.name()).find() ? Optional.of("it is named like other data") : otherUse;
    }

    /** Returns why an array with no name or size to speak for it is no picture. */
    static Optional<String> byContent(ByteArray array, ShapeRanking ranking, String sampleLine, boolean amongDrawn) {
        if (ranking.ranked().isEmpty()) {
            return Optional.of("no size fits its " + Words.counted(array.data.length, "byte"));
        }
        ShapeRanking.Candidate best = ranking.best();
        boolean sized = best.size().filter(clue -> clue.trust() != Trust.HINT).isPresent();
        if (sized || array.name().isEmpty() || best.shape().layout() == ArrayLayout.GREY) {
            return Optional.empty();
        }
        boolean decimal = !sampleLine.matches(".*(0[xX]\\p{XDigit}|\\b0?[bB][01]{4}|\\\\x).*");
        boolean named = hasPictureName(array);
        if (array.elementBytes > 1 && (decimal || !named)) {
            return Optional.of("its numbers are larger than bytes");
        } else if (named) {
            return Optional.empty();
        }
        ArrayShape shape = best.shape();
        if (shape.frames() > MOST_FRAMES || shape.height() > MOST_OBLONG * shape.width()) {
            return Optional.of("no reading of it has a picture's proportions");
        }
        boolean headed = best.shape().header() > 0 && best.shape().frames() == 1;
        if ((decimal || amongDrawn) && array.data.length < CONVINCING_BYTES && !headed) {
            return Optional.of("nothing draws it or gives its size");
        }
        double limit = MOST_BITS_PER_PIXEL + (array.data.length < CONVINCING_BYTES || headed ? 0.25 : 0);
        return best.cost() > limit * Byte.SIZE * array.data.length || (decimal && isSmall(array.data))
                ? Optional.of("no reading of it looks like a picture")
                : Optional.empty();
    }

    private static boolean isText(byte[] data) {
        return IntStream.range(0, data.length)
                                        .filter(i -> (data[i] & 0xFF) >= ' ' && data[i] != -1)
                                        .count()
                                * 10
                        >= 9L * data.length
                || data.length < FEWEST_BYTES;
    }

    /** Curves never fall, and lists of character codes mostly step by one. */
    private static boolean isCounting(byte[] data) {
        int[] steps = IntStream.range(1, data.length)
                .map(i -> (data[i] & 0xFF) - (data[i - 1] & 0xFF))
                .toArray();
        return IntStream.of(steps).filter(step -> step == 1).count() * 3 > 2L * steps.length
                || (IntStream.of(steps).allMatch(step -> step >= 0)
                        && IntStream.of(steps).filter(step -> step > 0).count() > Byte.SIZE);
    }

    /** Maps and lists of indices never use the high bits. */
    private static boolean isSmall(byte[] data) {
        return IntStream.range(0, data.length).allMatch(i -> data[i] >= 0 && data[i] < 64);
    }
}
