package dev.oledsmith.design.step;

import dev.oledsmith.design.value.Phrase;
import dev.oledsmith.font.Align;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.font.VerticalAlign;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.pixel.Shape;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;

/**
 * A phrase, set as a {@link TextLayout}.
 *
 * @param fontName the project's name for the font
 * @param padding how much larger than the text's box a plate is, with the text cut out of it; or {@link #NO_PLATE}
 */
public record Writing(Phrase phrase, String fontName, Font font, TextStyle style, int x, int y, int padding, Ink ink)
        implements Step {
    public static final int NO_PLATE = -1;
    private static final int FAR = 1 << 20;

    public boolean hasPlate() {
        return padding != NO_PLATE;
    }

    /** Returns how far the pen moves over a character, with scale and letter spacing. */
    public int advance(int character) {
        return font.glyphOrBox(character).advance() * style.scale() + style.letterSpacing();
    }

    /** Returns the pixels of some characters, with the pen and the top of the line at the origin. */
    public TextLayout glyphs(String characters) {
        return new TextLayout(
                font,
                characters,
                new TextStyle(
                        0, 0, Align.LEFT, VerticalAlign.TOP, false, false, style.letterSpacing(), 0, style.scale()),
                0,
                0);
    }

    /** Returns the phrase at its widest. */
    public String widest() {
        return phrase.widest(this::advance);
    }

    /** Tells whether some values need more than one line, an ellipsis, or a line of negative width to be aligned. */
    public boolean isParagraph() {
        boolean mayBreak = style.width() > 0 && (style.wrap() || style.ellipsis());
        BitSet characters = phrase.characters();
        boolean mayTurnBack = style.width() == 0
                && style.align() != Align.LEFT
                && characters.stream().anyMatch(character -> advance(character) < Math.max(0, style.letterSpacing()));
        return characters.get('\n') || mayTurnBack || (mayBreak && travel() - style.letterSpacing() > style.width());
    }

    public int lineHeight() {
        return font.lineHeight() * style.scale();
    }

    /** Returns the rows from one line's top to the next. */
    public int pitch() {
        return Math.max(1, lineHeight() + style.lineSpacing());
    }

    /** Returns how many lines are kept before an ellipsis ends the text; nothing if all are. */
    public OptionalInt mostLines() {
        return style.ellipsis() && style.height() > 0
                ? OptionalInt.of(Math.max(0, style.height() - lineHeight()) / pitch() + 1)
                : OptionalInt.empty();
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
        return phrase.widest(forwards).codePoints().map(forwards).sum();
    }

    /** Returns the most columns or rows that its lines can take, whichever is more. */
    public int extent() {
        return Math.max(mostWidth(), mostHeight());
    }

    @Override
    public TextLayout shape() {
        return new TextLayout(font, phrase.now(), style, x, y);
    }

    @Override
    public void paint(BiConsumer<Shape, Ink> painter) {
        paint(shape(), padding, ink, painter);
    }

    /** Paints glyphs, or a plate with them cut out. */
    public static void paint(TextLayout glyphs, int padding, Ink ink, BiConsumer<Shape, Ink> painter) {
        if (padding == NO_PLATE) {
            painter.accept(glyphs, ink);
            return;
        }
        Shape plate = Rounded.block(glyphs.box().grown(padding));
        painter.accept(plate.without(glyphs), ink);
        if (ink != Ink.XOR) {
            painter.accept(glyphs.masked(plate.bounds(), FillPattern.SOLID), ink == Ink.ON ? Ink.OFF : Ink.ON);
        }
    }

    @Override
    public Box reach() {
        if (!hasPlate()) {
            return clip().orElseGet(this::unclipped);
        }
        int width = style.width() > 0 ? style.width() : mostWidth();
        return new Box(x, y, width, style.height() > 0 ? style.height() : mostHeight()).grown(padding);
    }

    @Override
    public Writing moved(int dx, int dy) {
        return new Writing(phrase, fontName, font, style, x + dx, y + dy, padding, ink);
    }

    private String dots() {
        return style.ellipsis() && isParagraph() ? TextLayout.ellipsis(font) : "";
    }

    private int mostWidth() {
        return travel()
                + dots().codePoints().map(c -> Math.max(0, advance(c))).sum()
                + Math.max(0, -style.letterSpacing());
    }

    private int mostHeight() {
        long breaks = style.wrap() && isParagraph()
                ? phrase.longest()
                : phrase.now().chars().filter(c -> c == '\n').count();
        return (int) breaks * pitch() + lineHeight();
    }

    /** Returns where glyphs can lie before they are clipped: the room for the lines, and how far any glyph juts out. */
    public Box unclipped() {
        BitSet characters = phrase.characters();
        dots().codePoints().forEach(characters::set);
        characters.clear('\n');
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
        boolean backwards = characters.stream().anyMatch(character -> advance(character) < 0);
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
