package dev.oledsmith.program;

import dev.oledsmith.font.Align;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.font.VerticalAlign;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * A run of glyphs, set as a {@link TextLayout}.
 *
 * @param fontName the project's name for the font
 * @param padding how much larger than the text's box a plate is, with the text cut out of it; or {@link #NO_PLATE}
 */
public record DrawText(GlyphRun run, String fontName, Font font, TextStyle style, int x, int y, int padding, Ink ink)
        implements DrawOp {
    public static final int NO_PLATE = -1;
    private static final int FAR = 1 << 20;

    /** Returns a text at the origin, with no box. */
    public static DrawText plain(GlyphRun run, String fontName, Font font) {
        return new DrawText(run, fontName, font, TextStyle.PLAIN, 0, 0, NO_PLATE, Ink.ON);
    }

    public boolean hasPlate() {
        return padding != NO_PLATE;
    }

    /** Returns how far the pen moves over a character, with scale and letter spacing. */
    public int advance(int character) {
        return style.advance(font, character);
    }

    /** Returns the pixels of some characters, with the pen and the top of the line at the origin. */
    public TextLayout glyphs(String characters) {
        return glyphs(characters, 0, 0);
    }

    public TextLayout glyphs(String characters, int pen, int top) {
        var plain = new TextStyle(
                0, 0, Align.LEFT, VerticalAlign.TOP, false, false, style.letterSpacing(), 0, style.scale());
        return new TextLayout(font, characters, plain, pen, top);
    }

    /** Returns the run at its widest. */
    public String widest() {
        return run.widest(this::advance);
    }

    /** Tells whether some values need more than one line, an ellipsis, or a line of negative width to be aligned. */
    public boolean isParagraph() {
        boolean mayBreak = style.width() > 0 && (style.wrap() || style.ellipsis());
        BitSet characters = run.characters();
        boolean mayTurnBack = style.width() == 0
                && style.align() != Align.LEFT
                && characters.stream().anyMatch(character -> advance(character) < Math.max(0, style.letterSpacing()));
        return characters.get('\n') || mayTurnBack || (mayBreak && travel() - style.letterSpacing() > style.width());
    }

    public int lineHeight() {
        return style.lineHeight(font);
    }

    /** Returns the rows from one line's top to the next. */
    public int pitch() {
        return style.pitch(font);
    }

    /** Returns the top of the line, where there is only one. */
    public int lineTop() {
        return new TextLayout(font, "", style, x, y).caret(0).y();
    }

    /** Returns what the style's fixed sides cut the glyphs to; nothing if no values make them reach past it. */
    public Optional<Box> clip() {
        Box clip = Box.ofEdges(
                style.width() > 0 ? x : -FAR,
                style.height() > 0 ? y : -FAR,
                style.width() > 0 ? x + style.width() : FAR,
                style.height() > 0 ? y + style.height() : FAR);
        Box unclipped = unclipped();
        return clip.contains(unclipped) ? Optional.empty() : Optional.of(clip.intersection(unclipped));
    }

    /** Returns the most columns that the pen can move. */
    public int travel() {
        IntUnaryOperator forwards = character -> Math.max(0, advance(character));
        return run.widest(forwards).codePoints().map(forwards).sum();
    }

    /** Returns the ink of the glyphs, which on a plate is the opposite of the plate's. */
    public Ink glyphInk() {
        return !hasPlate() || ink == Ink.XOR ? ink : ink == Ink.ON ? Ink.OFF : Ink.ON;
    }

    /** Returns every character that can be drawn, an ellipsis among them. */
    public BitSet drawnCharacters() {
        BitSet characters = run.characters();
        dots().codePoints().forEach(characters::set);
        characters.clear('\n');
        return characters;
    }

    /** Tells whether a character can move the pen to the left. */
    public boolean runsBackwards() {
        return drawnCharacters().stream().anyMatch(character -> advance(character) < 0);
    }

    public DrawText with(GlyphRun otherRun, Font otherFont) {
        return new DrawText(otherRun, fontName, otherFont, style, x, y, padding, ink);
    }

    public DrawText withRun(GlyphRun other) {
        return new DrawText(other, fontName, font, style, x, y, padding, ink);
    }

    public DrawText withoutPlate() {
        return new DrawText(run, fontName, font, style, x, y, NO_PLATE, ink);
    }

    @Override
    public Stream<Expression> expressions() {
        return run.expressions();
    }

    @Override
    public Stream<String> wholeValues() {
        return run.leaves()
                .flatMap(part ->
                        part instanceof TextPart.Variable variable ? Stream.of(variable.name()) : Stream.empty());
    }

    @Override
    public Optional<DrawText> text() {
        return Optional.of(this);
    }

    @Override
    public Box reach() {
        if (isFixed()) {
            var layout = new TextLayout(font, run.text(Readings.NONE), style, x, y);
            return hasPlate() ? layout.box().grown(padding) : layout.bounds();
        } else if (!hasPlate()) {
            return clip().orElseGet(this::unclipped);
        }
        int width = style.width() > 0 ? style.width() : mostWidth();
        return new Box(x, y, width, style.height() > 0 ? style.height() : mostHeight()).grown(padding);
    }

    @Override
    public DrawText moved(int dx, int dy) {
        return new DrawText(run, fontName, font, style, x + dx, y + dy, padding, ink);
    }

    /** Returns the ellipsis, if any values can bring one. */
    public String dots() {
        return style.ellipsis() && isParagraph() ? TextLayout.ellipsis(font) : "";
    }

    /** Returns the most columns that a line can take. */
    public int mostWidth() {
        return travel()
                + dots().codePoints().map(c -> Math.max(0, advance(c))).sum()
                + Math.max(0, -style.letterSpacing());
    }

    /** Returns the most rows that its lines can take. */
    public int mostHeight() {
        long breaks = style.wrap() && isParagraph() ? run.longest() : run.mostBreaks();
        return (int) breaks * pitch() + lineHeight();
    }

    /** Returns where glyphs can lie before they are clipped: the room for the lines, and how far any glyph juts out. */
    public Box unclipped() {
        BitSet characters = drawnCharacters();
        Box ink = Box.EMPTY;
        int overhang = -FAR;
        for (int character : characters.stream().toArray()) {
            Box lit = glyphs(Character.toString(character)).litBounds();
            ink = ink.union(lit);
            overhang = lit.isEmpty() ? overhang : Math.max(overhang, lit.right() - advance(character));
        }
        int spare = style.width() > 0 ? style.width() - mostWidth() : 0;
        int left = x + (style.align() == Align.LEFT ? 0 : Math.min(0, spare));
        int right = x
                + mostWidth()
                + (style.align() == Align.LEFT ? 0 : Math.max(0, spare) + Math.max(0, style.letterSpacing()));
        boolean backwards = runsBackwards();
        int below = mostHeight() - lineHeight();
        int top = isParagraph() ? Math.min(y, lineTop()) - (style.height() > 0 ? below : 0) : lineTop();
        int lastTop = isParagraph() ? Math.max(y, lineTop()) + below : lineTop();
        return ink.isEmpty()
                ? Box.EMPTY
                : Box.ofEdges(
                        backwards ? -FAR : left + ink.x(),
                        top + ink.y(),
                        backwards ? FAR : right + overhang,
                        lastTop + ink.bottom());
    }
}
