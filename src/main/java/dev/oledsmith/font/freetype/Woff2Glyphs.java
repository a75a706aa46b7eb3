package dev.oledsmith.font.freetype;

import dev.oledsmith.pixel.Point;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Rebuilds TrueType's glyf, loca and hmtx tables from the separate streams in which WOFF2 keeps them. */
final class Woff2Glyphs {
    private static final int HEADER_BYTES = 36;
    private static final int GLYPH_HEADER_BYTES = 10;
    private static final int MOST_POINTS = 0xFFFF;

    private static final int ON_CURVE = 0x01;
    private static final int OVERLAPS = 0x40;

    private static final int ARGUMENTS_ARE_WORDS = 0x01;
    private static final int HAS_SCALE = 0x08;
    private static final int MORE_COMPONENTS = 0x20;
    private static final int HAS_TWO_SCALES = 0x40;
    private static final int HAS_MATRIX = 0x80;
    private static final int HAS_INSTRUCTIONS = 0x100;

    private final ByteBuffer pointCounts;
    private final ByteBuffer flags;
    private final ByteBuffer coordinates;
    private final ByteBuffer components;
    private final ByteBuffer boxes;
    private final ByteBuffer instructions;

    private final ByteArrayOutputStream outlines = new ByteArrayOutputStream();
    private final ByteBuffer offsets;
    private final short[] leftEdges;

    Woff2Glyphs(ByteBuffer table) {
        int count = table.getChar(4);
        table.position(HEADER_BYTES);
        ByteBuffer contourCounts = take(table, table.getInt(8));
        pointCounts = take(table, table.getInt(12));
        flags = take(table, table.getInt(16));
        coordinates = take(table, table.getInt(20));
        components = take(table, table.getInt(24));
        boxes = take(table, table.getInt(28));
        instructions = take(table, table.getInt(32));
        ByteBuffer hasBox = take(boxes, (count + 31) / 32 * 4);
        boolean marksOverlaps = (table.getChar(2) & 1) != 0;
        ByteBuffer overlaps = table.slice();

        offsets = ByteBuffer.allocate(4 * (count + 1)).putInt(0);
        leftEdges = new short[count];
        for (int i = 0; i < count; i++) {
            short contours = contourCounts.getShort();
            if (contours != 0) {
                ByteBuffer glyph = contours < 0 ? composite() : simple(contours, marksOverlaps && isSet(overlaps, i));
                glyph.putShort(0, contours);
                if (isSet(hasBox, i)) {
                    glyph.putLong(2, boxes.getLong());
                }
                leftEdges[i] = glyph.getShort(2);
                byte[] bytes = new byte[glyph.capacity()];
                glyph.get(0, bytes);
                outlines.writeBytes(bytes);
                Woff2.requireWithinLimit(outlines.size());
            }
            offsets.putInt(outlines.size());
        }
    }

    ByteBuffer outlines() {
        return ByteBuffer.wrap(outlines.toByteArray());
    }

    ByteBuffer longOffsets() {
        return offsets;
    }

    /** Restores the left bearings that were left out because they equal the glyphs' left edges. */
    ByteBuffer metrics(ByteBuffer table, int advanceCount) {
        int leftOut = table.get();
        ByteBuffer advances = take(table, 2 * advanceCount);
        ByteBuffer metrics = ByteBuffer.allocate(2 * (advanceCount + leftEdges.length));
        for (int i = 0; i < leftEdges.length; i++) {
            if (i < advanceCount) {
                metrics.putShort(advances.getShort());
            }
            metrics.putShort((leftOut & (i < advanceCount ? 1 : 2)) != 0 ? leftEdges[i] : table.getShort());
        }
        return metrics;
    }

    /** Reads what the specification calls a 255UInt16. */
    static int shortNumber(ByteBuffer in) {
        int first = in.get() & 0xFF;
        return switch (first) {
            case 253 -> in.getChar();
            case 254 -> (in.get() & 0xFF) + 506;
            case 255 -> (in.get() & 0xFF) + 253;
            default -> first;
        };
    }

    /** Every coordinate is written as a whole word, which is legal and needs no flag. */
    private ByteBuffer simple(int contours, boolean overlapping) {
        int[] ends = new int[contours];
        int points = 0;
        for (int i = 0; i < contours; i++) {
            points = Objects.checkIndex(points + shortNumber(pointCounts), MOST_POINTS);
            ends[i] = points - 1;
        }
        ByteBuffer kinds = take(flags, points);
        List<Point> steps = IntStream.range(0, points)
                .mapToObj(i -> step(kinds.get(i) & 0x7F))
                .toList();
        ByteBuffer program = take(instructions, shortNumber(coordinates));

        ByteBuffer glyph = ByteBuffer.allocate(GLYPH_HEADER_BYTES + 2 * contours + 2 + program.limit() + 5 * points);
        glyph.position(2);
        IntSummaryStatistics across = extent(steps, Point::x);
        IntSummaryStatistics up = extent(steps, Point::y);
        IntStream.concat(IntStream.of(across.getMin(), up.getMin(), across.getMax(), up.getMax()), IntStream.of(ends))
                .forEach(word -> glyph.putShort((short) word));
        glyph.putShort((short) program.limit()).put(program);
        for (int i = 0; i < points; i++) {
            glyph.put((byte) ((kinds.get(i) >= 0 ? ON_CURVE : 0) | (i == 0 && overlapping ? OVERLAPS : 0)));
        }
        steps.forEach(step -> glyph.putShort((short) step.x()));
        steps.forEach(step -> glyph.putShort((short) step.y()));
        return glyph;
    }

    private static IntSummaryStatistics extent(List<Point> steps, ToIntFunction<Point> axis) {
        var extent = new IntSummaryStatistics();
        int position = 0;
        for (Point step : steps) {
            position += axis.applyAsInt(step);
            extent.accept(position);
        }
        return extent;
    }

    /** Decodes the distance to the next point. The kind gives the signs, the number of bytes and the high bits. */
    private Point step(int kind) {
        int first = nextByte();
        if (kind < 10) {
            return new Point(0, signed(kind, ((kind & 14) << 7) + first));
        } else if (kind < 20) {
            return new Point(signed(kind, (((kind - 10) & 14) << 7) + first), 0);
        }
        int x;
        int y;
        if (kind < 84) {
            x = 1 + ((kind - 20) & 0x30) + (first >> 4);
            y = 1 + (((kind - 20) & 0x0C) << 2) + (first & 0x0F);
        } else if (kind < 120) {
            x = 1 + (((kind - 84) / 12) << 8) + first;
            y = 1 + (((kind - 84) % 12 / 4) << 8) + nextByte();
        } else if (kind < 124) {
            int middle = nextByte();
            x = (first << 4) + (middle >> 4);
            y = ((middle & 0x0F) << 8) + nextByte();
        } else {
            x = (first << 8) + nextByte();
            y = coordinates.getChar();
        }
        return new Point(signed(kind, x), signed(kind >> 1, y));
    }

    private ByteBuffer composite() {
        int start = components.position();
        int seen = 0;
        int options;
        do {
            options = components.getChar();
            seen |= options;
            int arguments = (options & ARGUMENTS_ARE_WORDS) != 0 ? 4 : 2;
            int scales = (options & HAS_SCALE) != 0
                    ? 1
                    : (options & HAS_TWO_SCALES) != 0 ? 2 : (options & HAS_MATRIX) != 0 ? 4 : 0;
            take(components, 2 + arguments + 2 * scales);
        } while ((options & MORE_COMPONENTS) != 0);
        ByteBuffer parts = components.slice(start, components.position() - start);
        ByteBuffer program = take(instructions, (seen & HAS_INSTRUCTIONS) != 0 ? shortNumber(coordinates) : 0);
        return ByteBuffer.allocate(GLYPH_HEADER_BYTES + parts.limit() + 2 + program.limit())
                .position(GLYPH_HEADER_BYTES)
                .put(parts)
                .putShort((short) program.limit())
                .put(program);
    }

    private int nextByte() {
        return coordinates.get() & 0xFF;
    }

    private static int signed(int kind, int distance) {
        return (kind & 1) != 0 ? distance : -distance;
    }

    private static boolean isSet(ByteBuffer bits, int index) {
        return (bits.get(index / 8) & (0x80 >> (index % 8))) != 0;
    }

    private static ByteBuffer take(ByteBuffer from, int length) {
        ByteBuffer part = from.slice(from.position(), length);
        from.position(from.position() + length);
        return part;
    }
}
