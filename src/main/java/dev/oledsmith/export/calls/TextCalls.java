package dev.oledsmith.export.calls;

import dev.oledsmith.design.step.Ticker;
import dev.oledsmith.design.step.Writing;
import dev.oledsmith.design.value.Part;
import dev.oledsmith.export.font.Face;
import dev.oledsmith.font.Align;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.pixel.Rounded;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Chooses the calls for a text: the library's own where that gives our pixels. Otherwise a fixed text becomes a bitmap,
 * and a live one goes to the helper that lays text out as the renderer does.
 */
final class TextCalls {
    /** Keeps every pen position inside the libraries' 16 bits. */
    private static final int LONGEST_LINE = 16_000;

    private final ShapeCalls shapes;
    private final Body body;
    private final Typefaces fonts;
    private final Phrases phrases;

    private record Row(String characters, int x, int top) {}

    TextCalls(ShapeCalls shapes, Typefaces fonts, Phrases phrases) {
        this.shapes = shapes;
        this.body = shapes.body();
        this.fonts = fonts;
        this.phrases = phrases;
    }

    void fixed(Writing writing) {
        TextLayout layout = writing.shape();
        Box plate = writing.hasPlate() ? layout.box().grown(writing.padding()) : Box.EMPTY;
        List<Row> rows = rows(writing.phrase().now(), layout).stream()
                .filter(row -> !shapes.litBounds(
                                writing.glyphs(row.characters()).moved(row.x(), row.top()))
                        .isEmpty())
                .toList();
        var characters = new BitSet();
        rows.forEach(row -> row.characters().codePoints().forEach(characters::set));
        boolean printable = !rows.isEmpty()
                && writing.travel() <= LONGEST_LINE
                && rows.stream().allMatch(row -> Math.abs(row.x()) <= LONGEST_LINE);
        if (!printable || !fonts.canPrint(Face.of(writing), characters) || !printsAlike(writing, plate, rows)) {
            writing.paint(shapes::fixed);
            return;
        }
        shapes.fixed(Rounded.block(plate), writing.ink());
        String font = fonts.printed(Face.of(writing), characters);
        rows.forEach(row -> print(
                writing,
                font,
                "words",
                fonts.literal(Face.of(writing), row.characters()),
                Integer.toString(row.x()),
                row.top()));
    }

    void live(Writing writing) {
        TextStyle style = writing.style();
        if (!isPlain(writing)) {
            String text = phrases.compose(writing.phrase(), shapes.toolkit().language()::string);
            body.help(
                    "paragraph",
                    writing.ink(),
                    "x",
                    writing.x(),
                    "y",
                    writing.y(),
                    "style",
                    style(writing),
                    "text",
                    text);
            return;
        }
        Face face = Face.of(writing);
        String font = fonts.printed(face, writing.phrase().characters());
        if (writing.hasPlate()) {
            shapes.fixed(Rounded.block(writing.reach()), writing.ink());
        }
        String text = phrases.compose(writing.phrase(), words -> fonts.literal(face, words));
        String pen = Integer.toString(writing.x());
        if (style.width() > 0 && style.align() != Align.LEFT) {
            int room = style.width() + style.letterSpacing();
            pen = body.spell(
                    Words.id(style.align()),
                    "x",
                    writing.x(),
                    "room",
                    room,
                    "edge",
                    writing.x() + room,
                    "font",
                    font,
                    "text",
                    text);
        }
        print(writing, font, "print", text, pen, writing.lineTop());
    }

    void ticker(Ticker ticker) {
        Writing line = ticker.line();
        String text = phrases.compose(line.phrase(), shapes.toolkit().language()::string);
        body.help(
                "marquee",
                line.ink(),
                "x",
                line.x(),
                "y",
                line.y(),
                "w",
                ticker.width(),
                "gap",
                ticker.gap(),
                "travelled",
                shapes.expressions().of(ticker.travelled()),
                "style",
                style(line),
                "text",
                text);
    }

    private void print(Writing writing, String font, String call, String text, String pen, int top) {
        int baseline = top + writing.font().ascent() * writing.style().scale();
        Ink ink = glyphInk(writing);
        body.set("typeface", font);
        body.set("textColor", Body.ink(ink));
        body.draw(
                call,
                ink,
                "font",
                font,
                "text",
                text,
                "x",
                pen,
                "top",
                top,
                "baseline",
                baseline,
                "lastRow",
                baseline - 1);
    }

    /** Tells whether every value gives one uncut line that the library can print. */
    private boolean isPlain(Writing writing) {
        TextStyle style = writing.style();
        BitSet characters = writing.phrase().characters();
        var bare = new Writing(
                writing.phrase(),
                writing.fontName(),
                writing.font(),
                style,
                writing.x(),
                writing.y(),
                Writing.NO_PLATE,
                writing.ink());
        boolean fits = writing.travel() <= (style.width() > 0 ? style.width() + style.letterSpacing() : LONGEST_LINE);
        boolean fixedPlate =
                !writing.hasPlate() || (style.width() > 0 && writing.reach().contains(bare.reach()));
        boolean needsDecoding = shapes.toolkit().printsBytes()
                && writing.phrase().parts().stream()
                        .anyMatch(part ->
                                part instanceof Part.Typed && part.characters().anyMatch(c -> c > '~'));
        return fits
                && fixedPlate
                && !needsDecoding
                && !characters.isEmpty()
                && !writing.isParagraph()
                && writing.clip().isEmpty()
                && (writing.ink() != Ink.XOR
                        || characters.stream().allMatch(character -> keepsToItself(writing, character)))
                && fonts.canPrint(Face.of(writing), characters);
    }

    private static boolean keepsToItself(Writing writing, int character) {
        Box ink = Face.of(writing).pixels(writing.font(), character).bounds();
        return writing.advance(character) >= 0
                && (ink.isEmpty() || (ink.x() >= 0 && ink.right() <= writing.advance(character)));
    }

    /** Prints glyph by glyph, as a library does, on a dark screen and on a lit one, and compares with the renderer. */
    private boolean printsAlike(Writing writing, Box plate, List<Row> rows) {
        Box window = rows.stream()
                .map(row -> writing.glyphs(row.characters()).bounds().moved(row.x(), row.top()))
                .reduce(plate.union(writing.shape().bounds()), Box::union)
                .intersection(shapes.canvas());
        return Stream.of(Ink.OFF, Ink.ON).allMatch(background -> {
            var ours = new Raster(window);
            var theirs = new Raster(window);
            Stream.of(ours, theirs).forEach(raster -> raster.paint(Rounded.block(window), background));
            writing.paint(ours::paint);
            theirs.paint(Rounded.block(plate), writing.ink());
            for (Row row : rows) {
                int pen = row.x();
                for (int character : row.characters().codePoints().toArray()) {
                    theirs.paint(
                            Face.of(writing).pixels(writing.font(), character).moved(pen, row.top()),
                            glyphInk(writing));
                    pen += writing.advance(character);
                }
            }
            return ours.toBitmap().equals(theirs.toBitmap());
        });
    }

    private static Ink glyphInk(Writing writing) {
        return !writing.hasPlate() || writing.ink() == Ink.XOR
                ? writing.ink()
                : writing.ink() == Ink.ON ? Ink.OFF : Ink.ON;
    }

    private static List<Row> rows(String text, TextLayout layout) {
        List<Row> rows = new ArrayList<>();
        int start = 0;
        for (int at = 1; at <= text.length(); at++) {
            Box caret = layout.caret(start);
            if (at == text.length() || layout.caret(at).y() != caret.y()) {
                rows.add(new Row(text.substring(start, at).stripTrailing(), caret.x(), caret.y()));
                start = at;
            }
        }
        return rows;
    }

    private String style(Writing writing) {
        TextStyle style = writing.style();
        String dots = style.ellipsis() ? TextLayout.ellipsis(writing.font()) : "";
        BitSet characters = writing.phrase().characters();
        dots.codePoints().forEach(characters::set);
        characters.clear('\n');
        // C has no empty arrays.
        characters.set(' ');
        int lineHeight = writing.lineHeight();
        Box ink = characters.stream()
                .mapToObj(character ->
                        Face.of(writing).pixels(writing.font(), character).bounds())
                .reduce(new Box(0, 0, 1, lineHeight), Box::union);
        Map<String, Object> fields = JsonWriter.object(
                "font",
                fonts.helped(Face.of(writing), characters),
                "width",
                style.width(),
                "height",
                style.height(),
                "align",
                style.align().ordinal(),
                "valign",
                style.verticalAlign().ordinal(),
                "wrap",
                style.wrap() && style.width() > 0,
                "dots",
                shapes.toolkit().language().string(dots),
                "spacing",
                style.letterSpacing(),
                "scale",
                style.scale(),
                "lineHeight",
                lineHeight,
                "pitch",
                writing.pitch(),
                "overhang",
                Math.max(-ink.y(), ink.bottom() - lineHeight),
                "padding",
                writing.padding(),
                "mostLines",
                writing.mostLines().orElse(0),
                "blanks",
                shapes.toolkit()
                        .language()
                        .string(characters.stream()
                                .filter(Character::isWhitespace)
                                .mapToObj(Character::toString)
                                .collect(Collectors.joining())));
        return shapes.assets().style(fields);
    }
}
