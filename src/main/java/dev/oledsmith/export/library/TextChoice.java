package dev.oledsmith.export.library;

import dev.oledsmith.device.Paragraph;
import dev.oledsmith.export.font.Face;
import dev.oledsmith.export.library.calls.DrawingLibrary;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.Readings;
import dev.oledsmith.runtime.OpPainter;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides whether a library's own call, which prints glyph by glyph, gives a text the designer's pixels. */
record TextChoice(DrawingLibrary library, Box canvas) {
    /** Keeps every pen position inside the libraries' 16 bits. */
    private static final int LONGEST_LINE = 16_000;

    /** Returns the characters that it would print; nothing if it must be drawn otherwise, whatever the font. */
    Optional<BitSet> printed(DrawText text) {
        BitSet characters = text.run().characters();
        boolean alike;
        if (text.isFixed()) {
            List<Paragraph.PlacedLine> lines = lines(text);
            characters.clear();
            lines.forEach(line -> line.characters.stripTrailing().codePoints().forEach(characters::set));
            alike = text.travel() <= LONGEST_LINE
                    && lines.stream().allMatch(line -> Math.abs(text.x() + line.x) <= LONGEST_LINE)
                    && printsAlike(text, lines);
        } else {
            alike = isPlain(text);
        }
        return Optional.of(characters)
                .filter(all -> alike && !all.isEmpty() && all.stream().allMatch(library::prints));
    }

    /** Returns the lines of a fixed text that have pixels on the screen. */
    List<Paragraph.PlacedLine> lines(DrawText text) {
        return text.style().paragraph(text.font(), text.run().text(Readings.NONE)).lines().stream()
                .filter(line -> glyphs(text, line).within(canvas).toBitmap().litCount() > 0)
                .toList();
    }

    /** Tells whether every value gives one uncut line. */
    private boolean isPlain(DrawText text) {
        TextStyle style = text.style();
        boolean fits = text.travel() <= (style.width() > 0 ? style.width() + style.letterSpacing() : LONGEST_LINE);
        boolean fixedPlate = !text.hasPlate()
                || (style.width() > 0
                        && text.reach().contains(text.withoutPlate().reach()));
        boolean needsDecoding = library.printsBytes()
                && text.run()
                        .leaves()
                        .anyMatch(part -> part.isFreeText() && part.characters().anyMatch(c -> c > '~'));
        return fits
                && fixedPlate
                && !needsDecoding
                && !text.isParagraph()
                && text.clip().isEmpty()
                && (text.ink() != Ink.XOR
                        || text.run().characters().stream().allMatch(character -> keepsToItself(text, character)));
    }

    private static boolean keepsToItself(DrawText text, int character) {
        Box ink = Face.of(text).pixels(text.font(), character).bounds();
        return text.advance(character) >= 0
                && (ink.isEmpty() || (ink.x() >= 0 && ink.right() <= text.advance(character)));
    }

    /** Prints it on a dark screen and on a lit one, and compares with the designer. */
    private boolean printsAlike(DrawText text, List<Paragraph.PlacedLine> lines) {
        Box window = lines.stream()
                .map(line -> glyphs(text, line).bounds())
                .reduce(text.reach(), Box::union)
                .intersection(canvas);
        return Stream.of(Ink.OFF, Ink.ON).allMatch(background -> {
            var ours = new Raster(window);
            var theirs = new Raster(window);
            Stream.of(ours, theirs).forEach(raster -> raster.paint(Rounded.block(window), background));
            OpPainter.FIXED.paint(text, ours::paint);
            theirs.paint(Rounded.block(text.hasPlate() ? text.reach() : Box.EMPTY), text.ink());
            for (Paragraph.PlacedLine line : lines) {
                int pen = text.x() + line.x;
                for (int character :
                        line.characters.stripTrailing().codePoints().toArray()) {
                    theirs.paint(text.glyphs(Character.toString(character), pen, text.y() + line.y), text.glyphInk());
                    pen += text.advance(character);
                }
            }
            return ours.toBitmap().equals(theirs.toBitmap());
        });
    }

    private static Shape glyphs(DrawText text, Paragraph.PlacedLine line) {
        return text.glyphs(line.characters, text.x() + line.x, text.y() + line.y);
    }
}
