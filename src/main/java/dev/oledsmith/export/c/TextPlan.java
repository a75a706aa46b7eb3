package dev.oledsmith.export.c;

import dev.oledsmith.font.Align;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.font.VerticalAlign;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.program.DrawMarquee;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.runtime.FlatScreen.LiveOp;
import java.util.stream.Stream;

/**
 * How the runtime sets one text: as a plain line, measured as it is drawn, or from a layout that is made once.
 *
 * @param ink the box that holds any of its glyphs, with the pen and the top of the line at the origin
 */
record TextPlan(LiveOp live, DrawText text, Box ink, boolean hasLayout) {
    /** Up to this many characters, measuring a line costs less than keeping its layout. */
    static final int SHORT_LINE = 16;

    static TextPlan of(LiveOp live, DrawText text) {
        Box ink = glyphs(text).map(shown -> text.glyphs(shown).litBounds()).reduce(new Box(0, 0, 1, 1), Box::union);
        boolean measuredLong = isAligned(text) && text.run().longest() > SHORT_LINE;
        return new TextPlan(
                live,
                text,
                ink,
                live.op() instanceof DrawMarquee || text.hasPlate() || text.isParagraph() || measuredLong);
    }

    static boolean isAligned(DrawText text) {
        return text.style().width() > 0 && text.style().align() != Align.LEFT;
    }

    /** Tells whether the lines must be gone through once before they can be placed. */
    boolean needsMeasuring() {
        TextStyle style = text.style();
        return text.hasPlate()
                || (style.width() == 0 && style.align() != Align.LEFT)
                || (style.height() > 0 && style.verticalAlign() != VerticalAlign.TOP);
    }

    /** Tells whether every line is made to fit its box's width, and that box lies on the screen. */
    boolean keepsInside() {
        TextStyle style = text.style();
        int widest = glyphs(text)
                .mapToInt(shown -> shown.codePoints().map(text::advance).sum())
                .reduce(0, Math::max);
        return !(live.op() instanceof DrawMarquee)
                && (style.wrap() || style.ellipsis())
                && widest <= style.width()
                && style.letterSpacing() >= 0
                && !text.runsBackwards()
                && live.area().x() <= text.x()
                && text.x() + style.width() <= live.area().right();
    }

    /** Tells whether some values bring pixels that must be cut off. */
    boolean isCut() {
        TextStyle style = text.style();
        boolean level = keepsInside()
                && glyphs(text).allMatch(shown -> {
                    Box lit = text.glyphs(shown).litBounds();
                    return lit.isEmpty()
                            || (lit.x() >= 0
                                    && lit.right()
                                            <= shown.codePoints()
                                                            .map(text::advance)
                                                            .sum()
                                                    - style.letterSpacing());
                });
        boolean upright = style.height() == 0
                || (style.ellipsis()
                        && ink.y() >= 0
                        && ink.bottom() <= text.lineHeight()
                        && text.lineHeight() <= style.height());
        return live.op() instanceof DrawMarquee || (text.clip().isPresent() && !(level && upright));
    }

    private static Stream<String> glyphs(DrawText text) {
        return Stream.concat(text.drawnCharacters().stream().mapToObj(Character::toString), Stream.of(text.dots()));
    }

    /** Returns the pens and tops, from the text's own, strictly between which a glyph can show. */
    Box window() {
        Box area = live.area().moved(-text.x(), -text.y());
        int far = text.runsBackwards() ? reach() : 0;
        return Box.ofEdges(
                area.x() - ink.right() - far,
                area.y() - ink.bottom(),
                area.right() - ink.x() + far,
                area.bottom() - ink.y());
    }

    /** Returns how many lines its layout must hold. */
    int lines() {
        if (!hasLayout || live.op() instanceof DrawMarquee) {
            return hasLayout ? 2 : 0;
        }
        int possible = (text.mostHeight() - text.lineHeight()) / text.pitch() + 1;
        int most = text.style().inPixels(text.font()).mostLines();
        int inWindow = (window().height() - 2) / text.pitch() + 1;
        return Math.min(Math.min(possible, inWindow), most == 0 ? possible : most);
    }

    /** Returns a box that holds every pen and every pixel that the runtime places. */
    Box extent() {
        if (!hasLayout) {
            Box pens = new Box(text.x(), text.lineTop(), Math.max(text.style().width(), text.mostWidth()) + 1, 1);
            return text.runsBackwards() ? pens.grown(reach()) : pens.union(text.unclipped());
        }
        Box pens = window().moved(text.x(), text.y());
        Box pixels = Box.ofEdges(
                pens.x() + ink.x(), pens.y() + ink.y(), pens.right() + ink.right(), pens.bottom() + ink.bottom());
        return text.hasPlate() ? pixels.union(text.reach()) : pixels;
    }

    /** Returns more than any distance that its layout works with. */
    int reach() {
        int travel = text.drawnCharacters().stream()
                        .map(character -> Math.abs(text.advance(character)))
                        .max()
                        .orElse(0)
                * (text.run().longest() + 3);
        int farthest = Math.max(Math.abs(text.x()), Math.abs(text.y()))
                + Math.max(text.style().width(), text.style().height());
        return farthest + Math.max(travel, text.mostHeight()) + Math.max(ink.width(), ink.height()) + 512;
    }
}
