package dev.oledsmith.check;

import dev.oledsmith.check.estimate.Units;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.MenuList;
import dev.oledsmith.design.element.Text;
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
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.GlyphRun;
import dev.oledsmith.program.TextPart;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.shaping.ShapedText;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks a text, a marquee or a menu by itself, wherever it is placed, in the renderer's language. */
final class TextChecks {
    /** About 9 minutes of arc at 30 cm; normal sight can only just read 5. */
    private static final double LEAST_MILLIMETRES = 0.8;

    private final LocatedElement located;
    private final Renderer renderer;
    private final Drawable drawable;
    private final Font font;
    private final GlyphRun run;

    private TextChecks(LocatedElement located, Renderer renderer, GlyphRun run) {
        this.located = located;
        this.renderer = renderer;
        this.drawable = located.element().drawable();
        this.font = renderer.font(drawable.get(Text.FONT));
        this.run = run;
    }

    /** Returns nothing for an element that shows no text. */
    static Stream<TextChecks> of(LocatedElement located, Renderer renderer) {
        return located.element().drawable().wording(renderer).stream()
                .filter(run -> located.shown())
                .map(run -> new TextChecks(located, renderer, run));
    }

    Stream<Problem> missingGlyphs() {
        DrawText drawn = unboxed(run).drawn();
        String missing = CharacterSet.describe(drawn.run().characters().stream()
                .filter(c -> c != '\n'
                        && !Character.isSpaceChar(c)
                        && drawn.font().glyph(c).isEmpty()));
        return missing.isEmpty()
                ? Stream.empty()
                : located.warn(
                        Check.MISSING_GLYPHS,
                        "font " + Words.quoted(drawable.get(Text.FONT)) + " lacks " + missing + ", so a box is drawn",
                        "Choose another font, give this one a fallback, or draw the glyph.");
    }

    Stream<Problem> shaping() {
        return (drawable instanceof Text text ? text.shaped(renderer) : unboxed(run))
                .faults().stream().flatMap(fault -> located.warn(Check.SHAPING, fault.problem(), fault.cure()));
    }

    Stream<Problem> size() {
        // Capitals or digits stand for the font, so that a lone full stop is not too small.
        int rows = IntStream.concat("H0".chars(), run.text(renderer).codePoints())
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
                : located.warn(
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
        ShapedText shaped = text.shaped(renderer);
        DrawText drawn = shaped.drawn();
        if (isCut(drawn, drawn.run().text(renderer))) {
            return located.warn(
                    Check.CLIPPED_TEXT,
                    "its box cuts off part of " + Words.quoted(run.text(renderer)),
                    "Enlarge the box, shorten the text, or switch on wrap or ellipsis.");
        }
        return !run.isFixed() && isCut(drawn, drawn.widest())
                ? located.warn(
                        Check.VALUE_OVERFLOW,
                        "at its widest, as " + Words.quoted(shaped.typed().widest()) + ", it overflows its box",
                        "Enlarge the box, or narrow the value's range.")
                : Stream.empty();
    }

    /** Firmware's own texts and lists may be of any length, so a row that shows one is meant to be cut short. */
    private Stream<Problem> fit(MenuList menu) {
        int room = menu.usableOps(renderer).stream()
                .flatMap(op -> op instanceof DrawMenu rows ? rows.texts().stream() : op.text().stream())
                .mapToInt(text -> text.style().width())
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        return menu.entries(renderer).stream()
                .filter(entry -> entry.label().leaves().noneMatch(TextPart::isFreeText))
                .flatMap(entry -> fit(
                        unboxed(entry.label()),
                        unboxed(entry.value()),
                        room,
                        menu.rows().isEmpty() ? "option" : "label"))
                .limit(menu.rows().isEmpty() ? 1 : Long.MAX_VALUE);
    }

    private Stream<Problem> fit(ShapedText label, ShapedText value, int room, String noun) {
        String subject = "the " + noun + " " + Words.quoted(label.typed().widest());
        String cure = "Widen the menu, or shorten the " + noun + ".";
        if (label.drawn().travel() > room) {
            return located.warn(Check.CLIPPED_TEXT, subject + " is wider than its row", cure);
        }
        return label.drawn().travel() + value.drawn().travel() > room
                ? located.warn(
                        Check.VALUE_COLLISION,
                        subject + " runs into its value at its widest, as "
                                + Words.quoted(value.typed().widest()),
                        cure)
                : Stream.empty();
    }

    private ShapedText unboxed(GlyphRun words) {
        return renderer.shaped(DrawText.plain(words, drawable.get(Text.FONT), font));
    }

    /** An ellipsis is a cut that was asked for, so only what is lost after it counts. */
    private static boolean isCut(DrawText drawText, String characters) {
        TextStyle boxed = drawText.style();
        int line = drawText.lineHeight();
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
        return pixelsOf(new TextLayout(drawText.font(), characters, boxed, 0, 0))
                < pixelsOf(new TextLayout(drawText.font(), characters, free, 0, 0));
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
