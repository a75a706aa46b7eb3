package dev.oledsmith.font;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.device.Paragraph;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.pixel.Sprite;
import dev.oledsmith.pixel.Surface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Text set in a font: its pixels, its box, and where a caret stands. A side that the style fixes clips the pixels. */
public final class TextLayout implements Shape {
    private final List<Sprite> glyphs = new ArrayList<>();
    private final NavigableMap<Integer, Box> carets = new TreeMap<>();
    private final Box box;
    private final Box clip;
    private final Box ink;

    /** Sets the text with the pen starting at {@code x} and the top of the box at {@code y}. */
    public TextLayout(Font font, String text, TextStyle style, int x, int y) {
        this(font, style.paragraph(font, text), style, new Point(x, y), -1);
    }

    /** Unless {@code padding} is negative, the pixels are also cut to a plate that much larger than the box. */
    public TextLayout(Font font, Paragraph paragraph, TextStyle style, Point origin, int padding) {
        int[] edges = paragraph.clip(padding);
        box = new Box(origin.x(), origin.y(), paragraph.width, paragraph.height);
        clip = Box.ofEdges(edges[0], edges[1], edges[2], edges[3]).moved(origin.x(), origin.y());
        int lineHeight = style.lineHeight(font);
        for (Paragraph.PlacedLine line : paragraph.lines()) {
            int pen = origin.x() + line.x;
            int top = origin.y() + line.y;
            int index = line.start;
            for (int codePoint : line.characters.codePoints().toArray()) {
                Glyph glyph = font.glyphOrBox(codePoint);
                int glyphTop = top + (font.ascent() - glyph.top()) * style.scale();
                glyphs.add(new Sprite(glyph.bitmap(), pen + glyph.left() * style.scale(), glyphTop, style.scale()));
                carets.put(index, new Box(pen, top, 0, lineHeight));
                pen += style.advance(font, codePoint);
                index += Character.charCount(codePoint);
            }
            carets.put(index, new Box(pen, top, 0, lineHeight));
        }
        ink = glyphs.stream().map(Sprite::bounds).reduce(Box.EMPTY, Box::union);
    }

    public static String ellipsis(Font font) {
        return font.glyph('…').isPresent() ? "…" : "...";
    }

    /** Draws one line of characters from left to right as a picture, cut off at a width. */
    public static Bitmap sample(Font font, String text, int mostWidth) {
        var layout = new TextLayout(font, text, TextStyle.PLAIN, 0, 0);
        var raster = new Raster(
                new Box(0, 0, Math.max(1, Math.min(mostWidth, layout.box.width())), Math.max(1, font.lineHeight())));
        raster.paint(layout, Ink.ON);
        return raster.toBitmap();
    }

    /** Returns the box that the text was set in. Glyphs may overhang a side that the style leaves free. */
    public Box box() {
        return box;
    }

    /** Returns a box of no width, one line high, in front of the character at this index. */
    public Box caret(int index) {
        return requireNonNull(carets.floorEntry(Math.max(0, index))).getValue();
    }

    private TextLayout(TextLayout shaped, Map<Integer, Integer> shapedIndices) {
        glyphs.addAll(shaped.glyphs);
        box = shaped.box;
        clip = shaped.clip;
        ink = shaped.ink;
        shapedIndices.forEach((typed, index) -> carets.put(typed, shaped.caret(index)));
    }

    /** For a text that shaping has reordered: the carets count as it was typed, by a map to the indices here. */
    public TextLayout withCarets(Map<Integer, Integer> shapedIndices) {
        return new TextLayout(this, shapedIndices);
    }

    /** Returns the index of the caret position nearest to a point. */
    public int indexNear(double x, double y) {
        ToDoubleFunction<Box> rowDistance = caret -> Math.abs(caret.y() + caret.height() / 2.0 - y);
        Comparator<Box> nearest =
                Comparator.comparingDouble(rowDistance).thenComparingDouble(caret -> Math.abs(caret.x() - x));
        return Collections.min(carets.entrySet(), Map.Entry.comparingByValue(nearest))
                .getKey();
    }

    @Override
    public Box bounds() {
        return ink.intersection(clip);
    }

    @Override
    public void trace(Surface surface) {
        for (Sprite glyph : glyphs) {
            (clip.contains(glyph.bounds()) ? glyph : glyph.masked(clip, (x, y) -> true)).trace(surface);
        }
    }
}
