package dev.oledsmith.image.array;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.image.array.Clues.Trust;
import dev.oledsmith.io.Words;
import dev.oledsmith.io.source.SourceComment;
import dev.oledsmith.io.source.SourceConstant;
import dev.oledsmith.io.source.SourceFile;
import dev.oledsmith.io.source.SourceVariable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what is written near an array: constants, comments, its name, its first bytes, and how its lines are broken. */
final class WrittenClues {
    private static final int MOST_HINTS = 8;
    private static final int MOST_CONSTANTS = 10_000;
    private static final int NEAR_LINES = 12;
    private static final String MARLIN_WIDTH = "CUSTOM_BOOTSCREEN_BMPWIDTH";
    private static final Pattern SIZE = Pattern.compile(
            "(?<![\\d.])(?<!0[xX])(?<!0[xX]\\p{XDigit})([1-9]\\d{0,3}) ?(?:px ?)?[xX×*] ?([1-9]\\d{0,3})(?!\\d)");
    private static final Pattern WORDED_SIZE =
            Pattern.compile("(?is)\\b(?:w|width)\\W{1,6}(\\d{1,4}).{0,40}?\\b(?:h|height)\\W{1,6}(\\d{1,4})");
    private static final Pattern LAYOUT = Pattern.compile("\\b(page|row-msb|row-lsb|column|stream) layout");
    private static final Pattern WORD_BREAK = Pattern.compile("_+|(?<=[a-z0-9])(?=[A-Z])");
    private static final Pattern SIDE = Pattern.compile(
            "(?:^|(.*) )(?:(?:bmp|img|image|bitmap)?(width|height)|(w|h))(?: (?:px|pixels))?|(.+)(width|height)");
    private static final Pattern GENERIC =
            Pattern.compile("\\b(bits|bmp|bitmaps?|data|map|xbm|img|image|epd|array|k|g)\\b| ");
    private static final Pattern SCREEN = Pattern.compile("(screen|display|oled|lcd|tft|ssd1306)?");
    private static final Pattern NUMBER = Pattern.compile("\\b(0[xX]\\p{XDigit}+|0?[bB][01]+|\\d+)\\b");

    private final SourceFile source;
    private final List<NamedSize> namedSizes = new ArrayList<>();

    /**
     * A pair of constants such as LOGO_WIDTH and LOGO_HEIGHT.
     *
     * @param height 0 if there is only a width
     */
    private record NamedSize(String stem, String name, long width, long height, int line) {}

    WrittenClues(Sketch sketch) {
        this.source = sketch.main();
        sketch.all().forEach(this::collectSizes);
    }

    private void collectSizes(SourceFile file) {
        Map<String, SourceConstant> widths = new LinkedHashMap<>();
        Map<String, SourceConstant> heights = new HashMap<>();
        ObjIntConsumer<String> pair = (stem, height) -> {
            SourceConstant width = requireNonNull(widths.remove(stem));
            int line = file.equals(source) ? width.line() : 0;
            namedSizes.add(
                    new NamedSize(stem, width.name(), width.value().number().orElse(0), height, line));
        };
        for (SourceConstant constant : file.constants()) {
            Matcher side = SIDE.matcher(words(constant.name()));
            if (constant.value().number().isPresent()
                    && side.matches()
                    && namedSizes.size() + widths.size() < MOST_CONSTANTS) {
                String stem = stem(Objects.toString(side.group(1), Objects.toString(side.group(4), "")));
                boolean isWidth =
                        Stream.of(2, 3, 5).map(side::group).anyMatch(word -> word != null && word.startsWith("w"));
                (isWidth ? widths : heights).put(stem, constant);
                if (widths.containsKey(stem) && heights.containsKey(stem)) {
                    pair.accept(stem, (int) requireNonNull(heights.remove(stem))
                            .value()
                            .number()
                            .orElse(0));
                }
            }
        }
        List.copyOf(widths.keySet()).forEach(stem -> pair.accept(stem, 0));
    }

    private static String words(String name) {
        return Words.lower(WORD_BREAK
                        .matcher(name.substring(0, Math.min(name.length(), 200)))
                        .replaceAll(" "))
                .strip();
    }

    private static String stem(String words) {
        return GENERIC.matcher(words).replaceAll("");
    }

    /** Returns the comments that belong to an array: those above it since {@code after}, and those before its data. */
    String notes(ByteArray array, int after) {
        int line = array.variable.line();
        int firstData = array.name().isEmpty() ? line : Math.min(line + 2, array.variable.lastLine());
        return source.comments(after + 1, firstData).stream()
                .filter(comment -> comment.lastLine() >= line - NEAR_LINES
                        && (!comment.trailing() || comment.line() >= line || comment.line() > after + 1))
                .map(SourceComment::text)
                .collect(Collectors.joining("\n"));
    }

    void explain(ByteArray array, String notes) {
        Clues clues = array.clues;
        constants(array);
        List<MatchResult> sizes = Stream.of(SIZE, WORDED_SIZE)
                .flatMap(form -> form.matcher(notes).results())
                .limit(MOST_HINTS)
                .toList();
        for (MatchResult size : sizes) {
            // A comment that names the display's size may say nothing of the array.
            boolean ofDisplay = notes.substring(notes.lastIndexOf('\n', size.start()) + 1)
                    .lines()
                    .findFirst()
                    .orElse("")
                    .matches("(?i).*\\b(oled|display|lcd|ssd1306)\\b.*");
            clues.size(
                    Long.parseLong(size.group(1)),
                    Long.parseLong(size.group(2)),
                    ofDisplay ? Trust.HINT : Trust.STATED,
                    "its comment");
        }
        SIZE.matcher(array.name())
                .results()
                .forEach(size -> clues.size(
                        Long.parseLong(size.group(1)), Long.parseLong(size.group(2)), Trust.STATED, "its name"));
        LAYOUT.matcher(notes)
                .results()
                .reduce((a, b) -> b)
                .ifPresent(stated -> clues.layout(
                        Words.constant(ArrayLayout.class, "layout", stated.group(1)),
                        Trust.CERTAIN,
                        "its comment says so"));
        if (array.name().endsWith("_bits") || (array.name() + notes).matches("(?is).*xbm.*")) {
            // Lopaka ends every name so, but has no _width.
            boolean whole =
                    source.number(array.name().replaceFirst("_bits$", "_width")).isPresent();
            clues.layout(ArrayLayout.ROW_LSB, whole ? Trust.STATED : Trust.HINT, "it is named like an XBM");
        }
        if (array.name().matches("custom_start_bmp\\d*|status_\\w+_bmp")) {
            marlin(array);
        }
        header(array);
        lineBreaks(array);
        clues.size(128, 64, Trust.HINT, "the commonest panel");
        clues.size(128, 32, Trust.HINT, "a common panel");
        if (array.elementBytes > 1) {
            clues.size((long) Byte.SIZE * array.elementBytes, 0, Trust.HINT, "the width of its type");
            clues.layout(ArrayLayout.ROW_MSB, Trust.HINT, "each number is a row");
        }
        if (array.elementBytes == 2
                && clues.sizes(Trust.STATED).stream()
                        .anyMatch(size -> 2L * size.width() * size.height() == array.frameLength)) {
            clues.layout(ArrayLayout.RGB565, Trust.CERTAIN, "it has 16 bits for each pixel");
        }
    }

    private void constants(ByteArray array) {
        String stem = stem(words(array.name()));
        int line = array.variable.line();
        List<NamedSize> nearestFirst = namedSizes.stream()
                .sorted(Comparator.comparingInt(
                        size -> size.line() <= line ? line - size.line() : 4 * (size.line() - line)))
                .toList();
        Optional<NamedSize> own = nearestFirst.stream()
                .filter(size -> size.stem().equals(stem)
                        || (!SCREEN.matcher(size.stem()).matches() && stem.startsWith(size.stem())))
                .max(Comparator.comparingInt(size -> size.stem().length()));
        // LOGO_WIDTH is surely about logo and logo2, but perhaps not about logo_small.
        own.ifPresent(size -> array.clues.size(
                size.width(),
                size.height(),
                stem.substring(size.stem().length()).matches("\\d*") ? Trust.STATED : Trust.HINT,
                size.name()));
        nearestFirst.stream()
                .limit(MOST_HINTS)
                .forEach(size -> array.clues.size(size.width(), size.height(), Trust.HINT, size.name()));
    }

    /** The boot and status screens of the Marlin printer firmware are drawn elsewhere, by these names. */
    private void marlin(ByteArray array) {
        array.clues.layout(ArrayLayout.ROW_MSB, Trust.STATED, "that is what Marlin draws");
        if (array.name().startsWith("custom")) {
            array.clues.size(source.number(MARLIN_WIDTH).orElse(0), 0, Trust.STATED, MARLIN_WIDTH);
        }
    }

    /** The size may come first: in a byte each, in two bytes each, or after the two bytes that Image2Lcd puts before it. */
    private static void header(ByteArray array) {
        ByteBuffer data = ByteBuffer.wrap(array.data);
        Clues clues = array.clues;
        if (array.data.length > 4 && array.elementBytes == 1 && Math.min(data.get(0) & 0xFF, data.get(1) & 0xFF) > 1) {
            clues.size(data.get(0) & 0xFF, data.get(1) & 0xFF, 2, Trust.HINT, "its first two bytes");
        }
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            for (int at = 0; at <= 2 && array.data.length > 12; at += 2) {
                if (Math.min(data.order(order).getChar(at), data.getChar(at + 2)) >= Byte.SIZE) {
                    clues.size(data.getChar(at), data.getChar(at + 2), at + 4, Trust.HINT, "its first bytes");
                }
            }
        }
    }

    /** Returns a line of the array's numbers, past its first, with no comment. */
    String sampleLine(ByteArray array) {
        SourceVariable variable = array.variable;
        String line =
                source.line((variable.line() + variable.lastLine() + 1) / 2).split("//|/\\*|#", 2)[0];
        return line.substring(line.indexOf('=') + 1);
    }

    /** People, and some converters, write a row or a page to a line. Most converters write 12 or 16 bytes whatever the size. */
    private void lineBreaks(ByteArray array) {
        String line = sampleLine(array);
        long count = NUMBER.matcher(line).results().count() * array.elementBytes;
        boolean binary = line.matches(".*\\b0?[bB][01]{8}.*");
        if (count > 0 && count < array.data.length && (binary || (count != 12 && count != 16))) {
            array.clues.size(Byte.SIZE * count, 0, Trust.HINT, "the length of its lines");
            if (count >= Byte.SIZE && !binary) {
                array.clues.size(count, 0, Trust.HINT, "the length of its lines");
            }
        }
        if (binary) {
            array.clues.layout(ArrayLayout.ROW_MSB, Trust.HINT, "it is written in binary, as rows to look at");
        }
    }
}
