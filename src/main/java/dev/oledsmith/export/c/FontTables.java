package dev.oledsmith.export.c;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.export.font.Face;
import dev.oledsmith.export.source.Bytes;
import dev.oledsmith.export.source.Constants;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.program.DrawText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes fonts and sets of characters as oledsmith_glyphs.h and oledsmith_strings.h read them. */
final class FontTables {
    /** No text holds a carriage return, so a font has its ellipsis in that place. */
    private static final int DOTS = '\r';

    private static final int LONGEST_RANGE = 255;
    private static final int HALF_BYTE = 16;

    private final Map<Face, Map<Integer, TurnedGlyph>> glyphs = new HashMap<>();
    private final Box corners;
    private final boolean small;
    private final PanelSpace space;
    private final RuntimeTypes types;
    private final Constants constants;
    private final Map<Face, String> names = new HashMap<>();

    /** {@code box} counts from the pen at the top of the line. */
    private record TurnedGlyph(int advance, Box box, Bitmap pixels) {}

    FontTables(List<DrawText> texts, PanelSpace space, RuntimeTypes types, Constants constants) {
        this.space = space;
        this.types = types;
        this.constants = constants;
        for (DrawText text : texts) {
            Map<Integer, TurnedGlyph> font = glyphs.computeIfAbsent(Face.of(text), face -> new TreeMap<>());
            text.run().characters().stream()
                    .filter(character -> character != '\n')
                    .forEach(character ->
                            font.computeIfAbsent(character, unseen -> glyph(text, Character.toString(character))));
            if (!text.dots().isEmpty()) {
                font.put(DOTS, glyph(text, text.dots()));
            }
        }
        List<Box> boxes = glyphs.values().stream()
                .flatMap(font -> font.values().stream())
                .map(TurnedGlyph::box)
                .filter(box -> !box.isEmpty())
                .toList();
        corners = Box.around(
                boxes.stream().map(box -> new Point(box.x(), box.y())).toList());
        small = Math.max(corners.width(), corners.height()) <= HALF_BYTE
                && boxes.stream().allMatch(box -> Math.max(box.width(), box.height()) < HALF_BYTE);
    }

    /** Returns the box around the top left corners of all glyphs. */
    Box corners() {
        return corners;
    }

    boolean areSmall() {
        return small;
    }

    /** Returns the name of a text's font. */
    String font(DrawText text) {
        return names.computeIfAbsent(Face.of(text), face -> constants.inFlash("font", face.title(), pack(text)));
    }

    /** Writes ranges of characters, each followed by its characters' own bytes. The longest is looked at first. */
    byte[] set(BitSet members, IntFunction<byte[]> bytesOf) {
        List<byte[]> ranges = new ArrayList<>();
        int first = members.nextSetBit(0);
        while (first >= 0) {
            int end = Math.min(members.nextClearBit(first), first + LONGEST_RANGE);
            Bytes range = new Bytes().number(end - first, 1).number(first, types.character());
            IntStream.range(first, end).mapToObj(bytesOf).forEach(range::add);
            ranges.add(range.toArray());
            first = members.nextSetBit(end);
        }
        var set = new Bytes();
        ranges.stream()
                .sorted(Comparator.comparing(range -> -(range[0] & 0xFF)))
                .forEach(set::add);
        return set.toArray();
    }

    private byte[] pack(DrawText text) {
        Map<Integer, TurnedGlyph> font = requireNonNull(glyphs.get(Face.of(text)));
        var used = new BitSet();
        font.keySet().forEach(used::set);
        int bodyAt = set(used, character -> new byte[types.offset()]).length;
        var body = new Bytes();
        byte[] index = set(used, character -> {
            byte[] offset =
                    new Bytes().number(bodyAt + body.size(), types.offset()).toArray();
            write(requireNonNull(font.get(character)), body);
            return offset;
        });
        return new Bytes().add(index).add(body.toArray()).toArray();
    }

    private void write(TurnedGlyph glyph, Bytes to) {
        Box box = glyph.box();
        to.number(glyph.advance(), types.metric());
        if (small) {
            to.number(box.x() - corners.x() + HALF_BYTE * (box.y() - corners.y()), 1)
                    .number(box.width() + HALF_BYTE * box.height(), 1);
        } else {
            to.numbers(IntStream.of(box.x(), box.y(), box.width(), box.height()), types.metric());
        }
        to.add(Layout.PAGE.pack(glyph.pixels()));
    }

    private TurnedGlyph glyph(DrawText text, String shown) {
        Shape shape = text.glyphs(shown);
        Box lit = shape.litBounds();
        Point pen = space.turned(0, 0);
        Box corner = lit.isEmpty() ? Box.EMPTY : space.turned(lit).moved(-pen.x(), -pen.y());
        int advance = shown.codePoints().map(text::advance).sum();
        return new TurnedGlyph(advance, corner, shape.within(lit).toBitmap().rotated(space.rotation()));
    }
}
