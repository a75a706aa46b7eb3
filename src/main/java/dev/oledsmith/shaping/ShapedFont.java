package dev.oledsmith.shaping;

import dev.oledsmith.font.Font;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.font.ShapedGlyph;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.GlyphRun;
import dev.oledsmith.program.TextPart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * A font, and the glyphs that shaping has made from it: forms that have no character, and letters with their marks. Each
 * gets a private-use code, in the order in which they come up, so texts that go into one firmware must be {@linkplain #adopted adopted} by one of these.
 */
public final class ShapedFont implements Font {
    private static final int FIRST_PRIVATE = 0xE000;
    private static final int LAST_PRIVATE = 0xF8FF;
    private static final int PRIVATE_PLANE = 0xF0000;

    private final Font plain;
    private final Map<Integer, Glyph> made = new ConcurrentHashMap<>();
    private final Map<Glyph, Integer> codes = new HashMap<>();
    private int lastCode = FIRST_PRIVATE - 1;

    public ShapedFont(Font plain) {
        this.plain = plain;
    }

    /** Returns a text of the same font in this one, with the codes that its made glyphs have here. */
    public synchronized DrawText adopted(DrawText text) {
        return text.with(text.font() instanceof ShapedFont other ? recoded(text.run(), other) : text.run(), this);
    }

    private GlyphRun recoded(GlyphRun run, ShapedFont from) {
        return new GlyphRun(run.parts().stream()
                .map(part -> part instanceof TextPart.Literal literal
                        ? recoded(literal, from)
                        : TextShaper.eachChoice(part, choice -> recoded(choice, from)))
                .toList());
    }

    private TextPart recoded(TextPart.Literal literal, ShapedFont from) {
        var words = new StringBuilder();
        literal.characters().forEach(code -> {
            Glyph glyph = from.made.get(code);
            words.appendCodePoint(glyph == null ? code : codes.computeIfAbsent(glyph, this::add));
        });
        return new TextPart.Literal(words.toString());
    }

    /** Draws the glyphs of a cluster as one, and returns its code. */
    synchronized int codeOf(List<ShapedGlyph> cluster) {
        List<Shape> pixels = new ArrayList<>();
        int pen = 0;
        for (ShapedGlyph part : cluster) {
            pixels.add(part.glyph().sprite().moved(pen + part.dx(), part.dy()));
            pen += part.advance();
        }
        Glyph whole = Glyph.blank(pen).painted(Shape.union(pixels), Ink.ON);
        int own = cluster.get(0).codePoint();
        return own != ShapedGlyph.UNENCODED
                        && plain.glyph(own).map(Glyph::trimmed).equals(Optional.of(whole))
                ? own
                : codes.computeIfAbsent(whole, this::add);
    }

    private int add(Glyph glyph) {
        do {
            lastCode = lastCode == LAST_PRIVATE ? PRIVATE_PLANE : lastCode + 1;
        } while (plain.glyph(lastCode).isPresent());
        made.put(lastCode, glyph);
        return lastCode;
    }

    @Override
    public int ascent() {
        return plain.ascent();
    }

    @Override
    public int descent() {
        return plain.descent();
    }

    @Override
    public Optional<Glyph> glyph(int codePoint) {
        Glyph glyph = made.get(codePoint);
        return glyph == null ? plain.glyph(codePoint) : Optional.of(glyph);
    }

    @Override
    public Optional<List<ShapedGlyph>> shape(String run, boolean rightToLeft) {
        return plain.shape(run, rightToLeft);
    }

    @Override
    public IntStream codePoints() {
        return IntStream.concat(plain.codePoints(), made.keySet().stream().mapToInt(Integer::intValue))
                .sorted();
    }
}
