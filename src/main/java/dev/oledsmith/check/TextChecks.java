package dev.oledsmith.check;

import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.MenuList;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.step.Fill;
import dev.oledsmith.design.step.Writing;
import dev.oledsmith.design.value.Phrase;
import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.Glass;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.pixel.Surface;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.value.ChoiceValue;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks a text, a marquee or a menu by itself, wherever it is placed. */
final class TextChecks {
    /** About 9 minutes of arc at 30 cm; normal sight can only just read 5. */
    private static final double LEAST_MILLIMETRES = 0.8;

    private final LocatedElement site;
    private final Renderer renderer;
    private final Drawable drawable;
    private final Font font;
    private final Phrase phrase;

    private TextChecks(LocatedElement site, Renderer renderer, Phrase phrase) {
        this.site = site;
        this.renderer = renderer;
        this.drawable = site.element().drawable();
        this.font = renderer.font(drawable.get(Text.FONT));
        this.phrase = phrase;
    }

    /** Returns nothing for an element that shows no text. */
    static Stream<TextChecks> of(LocatedElement site, Renderer renderer) {
        return site.element().drawable().wording(renderer).stream()
                .filter(phrase -> site.shown())
                .map(phrase -> new TextChecks(site, renderer, phrase));
    }

    Stream<Problem> missingGlyphs() {
        String missing = CharacterSet.describe(phrase.characters().stream()
                .filter(c ->
                        c != '\n' && !Character.isSpaceChar(c) && font.glyph(c).isEmpty()));
        return missing.isEmpty()
                ? Stream.empty()
                : site.warn(
                        Check.MISSING_GLYPHS,
                        "font " + Words.quoted(drawable.get(Text.FONT)) + " lacks " + missing + ", so a box is drawn",
                        "Choose another font, give this one a fallback, or draw the glyph.");
    }

    Stream<Problem> size() {
        // Capitals or digits stand for the font, so that a lone full stop is not too small.
        int rows = IntStream.concat("H0".chars(), phrase.now().codePoints())
                .mapToObj(font::glyph)
                .flatMap(Optional::stream)
                .mapToInt(glyph -> glyph.trimmed().bitmap().height())
                .filter(height -> height > 0)
                .findFirst()
                .orElse(0);
        PanelSetup setup = renderer.design().panel();
        Glass.Millimetres pitch = setup.profile().glass().pitch();
        double millimetres = (drawable instanceof Text text ? text.scale() : 1)
                * (setup.rotation().swapsAxes() ? pitch.width() : pitch.height())
                * rows;
        return rows == 0 || millimetres >= LEAST_MILLIMETRES
                ? Stream.empty()
                : site.warn(
                        Check.SMALL_TEXT,
                        "its letters are " + Units.rough(millimetres) + " mm tall on this panel",
                        "Use a larger font; under " + LEAST_MILLIMETRES + " mm is hard to read.");
    }

    Stream<Problem> fit() {
        if (drawable instanceof MenuList menu) {
            return fit(menu);
        }
        if (!(drawable instanceof Text text) || (text.width() == 0 && text.height() == 0)) {
            return Stream.empty();
        }
        Writing writing = text.writing(renderer);
        if (isCut(writing, phrase.now())) {
            return site.warn(
                    Check.CLIPPED_TEXT,
                    "its box cuts off part of " + Words.quoted(phrase.now()),
                    "Enlarge the box, shorten the text, or switch on wrap or ellipsis.");
        }
        return !phrase.isFixed() && isCut(writing, writing.widest())
                ? site.warn(
                        Check.VALUE_OVERFLOW,
                        "at its widest, as " + Words.quoted(writing.widest()) + ", it overflows its box",
                        "Enlarge the box, or narrow the value's range.")
                : Stream.empty();
    }

    private Stream<Problem> fit(MenuList menu) {
        if (!(renderer.value(menu.value()).orElse(null) instanceof ChoiceValue choice)) {
            return Stream.empty();
        }
        // The first fill is the selection, which slides over the rows.
        int room = menu.steps(renderer).stream()
                        .filter(Fill.class::isInstance)
                        .findFirst()
                        .orElseThrow()
                        .reach()
                        .width()
                - menu.padding();
        return choice.options().stream()
                .filter(option -> new TextLayout(font, option, TextStyle.PLAIN, 0, 0)
                                .box()
                                .width()
                        > room)
                .limit(1)
                .flatMap(option -> site.warn(
                        Check.CLIPPED_TEXT,
                        "the option " + Words.quoted(option) + " is wider than its row",
                        "Widen the menu, or shorten the option."));
    }

    /** An ellipsis is a cut that was asked for, so only what is lost after it counts. */
    private static boolean isCut(Writing writing, String characters) {
        TextStyle boxed = writing.style();
        int line = writing.lineHeight();
        var free = new TextStyle(
                boxed.wrap() || boxed.ellipsis() ? boxed.width() : 0,
                boxed.ellipsis() && boxed.height() > 0 ? Math.max(line, boxed.height()) : 0,
                boxed.align(),
                boxed.verticalAlign(),
                boxed.wrap(),
                boxed.ellipsis(),
                boxed.letterSpacing(),
                boxed.lineSpacing(),
                boxed.scale());
        return pixelsOf(new TextLayout(writing.font(), characters, boxed, 0, 0))
                < pixelsOf(new TextLayout(writing.font(), characters, free, 0, 0));
    }

    /** Counts without a raster, since a text with no box can be very large. */
    private static long pixelsOf(Shape shape) {
        var counter = new Surface() {
            long count;

            @Override
            public Box clip() {
                return shape.bounds();
            }

            @Override
            public void span(int x, int y, int length) {
                count += length;
            }
        };
        shape.trace(counter);
        return counter.count;
    }
}
