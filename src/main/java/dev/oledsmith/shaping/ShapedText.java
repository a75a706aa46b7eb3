package dev.oledsmith.shaping;

import dev.oledsmith.font.Font;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.GlyphRun;
import dev.oledsmith.program.Readings;
import dev.oledsmith.program.TextPart;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;

/**
 * A text as it is typed, and as it is drawn: from left to right, a glyph for each character.
 *
 * @param rightToLeft whether it is read from the right
 */
public record ShapedText(DrawText typed, DrawText drawn, boolean rightToLeft, Set<ShapingFault> faults) {
    /**
     * A text that needs no shaping is drawn as it is.
     *
     * @param rightToLeftLanguage whether a paragraph with any right-to-left letter is read from the right, or only one
     *     that starts with such a letter
     */
    public static ShapedText of(DrawText text, BooleanSupplier rightToLeftLanguage) {
        Set<ShapingFault> faults = EnumSet.noneOf(ShapingFault.class);
        if (text.run()
                .leaves()
                .anyMatch(part -> part.isFreeText() && part.characters().anyMatch(Scripts::needsShaping))) {
            faults.add(ShapingFault.TEXT_VALUE);
        }
        if (!needsShaping(text)) {
            return new ShapedText(text, text, false, faults);
        }
        var font = new ShapedFont(text.font());
        var shaper = new TextShaper(text.run().parts(), font, text.style(), rightToLeftLanguage.getAsBoolean(), faults);
        return new ShapedText(text, text.with(new GlyphRun(shaper.parts()), font), shaper.isRightToLeft(), faults);
    }

    /** Draws one line of plain text as a picture, cut off at a width. */
    public static Bitmap sample(Font font, String text, int mostWidth) {
        var run = new GlyphRun(List.of(new TextPart.Literal(text)));
        DrawText drawn = of(DrawText.plain(run, "", font), () -> false).drawn();
        return TextLayout.sample(drawn.font(), drawn.run().text(Readings.NONE), mostWidth);
    }

    /** Sets a text that has no values, with carets that count its characters as they are typed. */
    public static TextLayout layout(DrawText text) {
        if (!needsShaping(text)) {
            return new TextLayout(text.font(), text.run().text(Readings.NONE), text.style(), text.x(), text.y());
        }
        var font = new ShapedFont(text.font());
        var shaper = new TextShaper(text.run().parts(), font, text.style(), false, EnumSet.noneOf(ShapingFault.class));
        String drawn = new GlyphRun(shaper.parts()).text(Readings.NONE);
        return new TextLayout(font, drawn, text.style(), text.x(), text.y()).withCarets(shaper.carets());
    }

    private static boolean needsShaping(DrawText text) {
        IntPredicate telling = c -> Scripts.needsShaping(c) || (text.style().wrap() && Scripts.isUnspaced(c));
        return text.run().parts().stream()
                .flatMapToInt(TextShaper::fixedCharacters)
                .anyMatch(telling);
    }
}
