package dev.oledsmith.export.font;

import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.pixel.Box;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** U8g2's run-length font, in its proportional box mode. */
final class U8g2Format implements FontFormat {
    private static final FontLimits LIMITS = new FontLimits("U8g2");
    private static final int LONGEST_RECORD = 254;
    /** A lookup walks the block table and then one block. */
    private static final int GLYPHS_PER_BLOCK = 128;
    /** The search for run lengths looks at no more glyphs than this, evenly spread. */
    private static final int SAMPLE = 512;

    private record Widths(int zeros, int ones, int width, int height, int left, int bottom, int advance) {
        Widths withRuns(int zeroBits, int oneBits) {
            return new Widths(zeroBits, oneBits, width, height, left, bottom, advance);
        }

        int metricBits() {
            return width + height + left + bottom + advance;
        }
    }

    @Override
    public String id() {
        return "u8g2";
    }

    @Override
    public byte[] write(FontJob job) {
        return job.fill("u8g2.h", new FontBytes(array(job), List.of()));
    }

    static byte[] array(FontJob job) {
        List<Map.Entry<Integer, Glyph>> glyphs = job.glyphs();
        glyphs.forEach(entry -> check(entry.getKey(), entry.getValue()));
        Widths widths = widths(glyphs);
        List<byte[]> records = glyphs.parallelStream()
                .map(entry -> record(entry.getKey(), entry.getValue(), widths))
                .toList();
        for (int i = 0; i < records.size(); i++) {
            LIMITS.field(
                    glyphs.get(i).getKey(),
                    "packed size in bytes",
                    records.get(i).length,
                    0,
                    LONGEST_RECORD,
                    FontLimits.SMALLER);
        }

        int narrow =
                (int) glyphs.stream().filter(entry -> entry.getKey() <= 0xFF).count();
        var body = new ByteArrayOutputStream();
        Map<Integer, Integer> positions = new HashMap<>();
        for (int i = 0; i < narrow; i++) {
            positions.put(glyphs.get(i).getKey(), body.size());
            body.writeBytes(records.get(i));
        }
        writeWord(body, 0);
        var font = new ByteArrayOutputStream();
        header(job.font(), widths).forEach(font::write);
        writeWord(font, positions.getOrDefault((int) 'A', 0));
        writeWord(font, positions.getOrDefault((int) 'a', 0));
        writeWord(font, body.size());
        font.writeBytes(body.toByteArray());

        // Each entry gives the distance from the block before it; the first, from the start of the table.
        int distance = 4 * Math.max(1, (records.size() - narrow + GLYPHS_PER_BLOCK - 1) / GLYPHS_PER_BLOCK);
        int start = narrow;
        do {
            int end = Math.min(records.size(), start + GLYPHS_PER_BLOCK);
            writeWord(font, distance);
            writeWord(font, end == records.size() ? 0xFFFF : glyphs.get(end - 1).getKey());
            distance = records.subList(start, end).stream()
                    .mapToInt(record -> record.length)
                    .sum();
            start = end;
        } while (start < records.size());
        records.subList(narrow, records.size()).forEach(font::writeBytes);
        writeWord(font, 0);
        return font.toByteArray();
    }

    private static void check(int code, Glyph glyph) {
        // The library takes FFFE and FFFF for marks of its own.
        LIMITS.field(code, "code", code, 0, 0xFFFD, "Leave it out with a range, or use lvgl.");
        LIMITS.field(code, "width", glyph.bitmap().width(), 0, 127, FontLimits.SMALLER);
        LIMITS.field(code, "height", glyph.bitmap().height(), 0, 127, FontLimits.SMALLER);
        LIMITS.signedByte(code, "left bearing", glyph.left());
        LIMITS.signedByte(code, "bottom", glyph.bottom());
        LIMITS.signedByte(code, "top", glyph.top());
        LIMITS.signedByte(code, "advance", glyph.advance());
    }

    private static Widths widths(List<Map.Entry<Integer, Glyph>> glyphs) {
        ToIntFunction<ToIntFunction<Glyph>> unsigned = field -> Math.max(
                1,
                32
                        - Integer.numberOfLeadingZeros(glyphs.stream()
                                .mapToInt(entry -> field.applyAsInt(entry.getValue()))
                                .max()
                                .orElse(0)));
        ToIntFunction<ToIntFunction<Glyph>> signed =
                field -> unsigned.applyAsInt(glyph -> 2 * Math.max(field.applyAsInt(glyph), ~field.applyAsInt(glyph)));
        var metrics = new Widths(
                0,
                0,
                unsigned.applyAsInt(glyph -> glyph.bitmap().width()),
                unsigned.applyAsInt(glyph -> glyph.bitmap().height()),
                signed.applyAsInt(Glyph::left),
                signed.applyAsInt(Glyph::bottom),
                signed.applyAsInt(Glyph::advance));
        int count = Math.min(glyphs.size(), SAMPLE);
        List<U8g2Runs> sample = IntStream.range(0, count)
                .mapToObj(i -> new U8g2Runs(glyphs.get((int) ((long) i * glyphs.size() / count))
                        .getValue()
                        .bitmap()))
                .toList();
        return IntStream.range(0, 7 * 7)
                .parallel()
                .mapToObj(i -> metrics.withRuns(1 + i / 7, 1 + i % 7))
                .map(widths -> Map.entry(widths, size(sample, widths)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** A choice under which some glyph would not fit its record ranks behind every one under which all do. */
    private static long size(List<U8g2Runs> sample, Widths widths) {
        long total = 0;
        for (U8g2Runs runs : sample) {
            int bytes = (widths.metricBits() + runs.encode(widths.zeros(), widths.ones(), null) + 7) / 8;
            total += bytes + 3 > LONGEST_RECORD ? (long) bytes << 24 : bytes;
        }
        return total;
    }

    private static byte[] record(int code, Glyph glyph, Widths widths) {
        var out = new BitWriter();
        int codeBytes = code > 0xFF ? 2 : 1;
        out.write(code >> 8, 8 * (codeBytes - 1));
        out.write(code & 0xFF, 8);
        out.write(0, 8);
        out.write(glyph.bitmap().width(), widths.width());
        out.write(glyph.bitmap().height(), widths.height());
        out.write(glyph.left() + (1 << (widths.left() - 1)), widths.left());
        out.write(glyph.bottom() + (1 << (widths.bottom() - 1)), widths.bottom());
        out.write(glyph.advance() + (1 << (widths.advance() - 1)), widths.advance());
        new U8g2Runs(glyph.bitmap()).encode(widths.zeros(), widths.ones(), out);
        byte[] record = out.toBytes();
        record[codeBytes] = (byte) record.length;
        return record;
    }

    /** The font's box takes in the whole line, so that the line's height survives. */
    private static IntStream header(BitmapFont font, Widths widths) {
        Box box = font.inkBounds().union(new Box(0, -font.ascent(), 1, font.lineHeight()));
        LIMITS.whole("height", box.height(), 127, FontLimits.SMALLER);
        LIMITS.whole("width", box.width(), 127, FontLimits.SMALLER);
        Function<String, Optional<Glyph>> firstOf = characters -> characters
                .chars()
                .mapToObj(font::glyph)
                .flatMap(Optional::stream)
                .findFirst();
        int ascent = firstOf.apply("A1").map(Glyph::top).orElse(font.ascent());
        int descent = firstOf.apply("g").map(Glyph::bottom).orElse(0);
        return IntStream.of(
                font.glyphs().size(),
                0,
                widths.zeros(),
                widths.ones(),
                widths.width(),
                widths.height(),
                widths.left(),
                widths.bottom(),
                widths.advance(),
                box.width(),
                box.height(),
                box.x(),
                -box.bottom(),
                ascent,
                descent,
                firstOf.apply("(").map(Glyph::top).orElse(ascent),
                firstOf.apply("(").map(Glyph::bottom).orElse(descent));
    }

    private static void writeWord(ByteArrayOutputStream out, int word) {
        out.write(word >> 8);
        out.write(word);
    }
}
