package dev.oledsmith.export.font;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.io.UserException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A font on its way out.
 *
 * @param font the glyphs to export, trimmed
 * @param strings texts to define beside the font, by name, in the codes that it ends up with
 * @param notes receives what the user should know, such as a remapping
 */
public record FontJob(String name, BitmapFont font, Map<String, String> strings, Consumer<String> notes) {
    private record FontHeading(String title, String name, int count, int ascent, int descent, int lineHeight) {}

    /** Takes the wanted glyphs, or all if none are named. What a text needs and the font lacks is reported. */
    public static FontJob of(
            String name, Font font, BitSet ranges, BitSet needed, Map<String, String> strings, Consumer<String> notes) {
        boolean all = ranges.isEmpty() && needed.isEmpty();
        BitmapFont subset = font.subset(code -> all || ranges.get(code) || needed.get(code));
        String missing = CharacterSet.describe(
                needed.stream().filter(code -> subset.glyph(code).isEmpty()));
        if (subset.glyphs().isEmpty()) {
            throw new UserException(
                    "the font has none of the characters asked for",
                    "Choose other characters, or add a fallback font.");
        }
        if (!missing.isEmpty()) {
            notes.accept("the font lacks " + missing + ".");
        }
        return new FontJob(name, subset, strings, notes);
    }

    /** Returns a name that is legal in C and Python. It always has "font" in it, so it is no keyword. */
    String identifier() {
        String snake = name.matches("[a-z][a-z0-9_]*") ? name : Identifiers.snakeCase(name, "font");
        return snake.contains("font") ? snake : snake + "_font";
    }

    /** Fills a template from a format's own record. The names of {@link FontHeading} are there too. */
    byte[] fill(String template, Record model) {
        var heading = new FontHeading(
                SourceText.comment(name),
                identifier(),
                font.glyphs().size(),
                font.ascent(),
                font.descent(),
                font.lineHeight());
        return SourceText.fill("font/" + template, model, heading).getBytes(UTF_8);
    }

    List<Map.Entry<Integer, Glyph>> glyphs() {
        return font.glyphs().entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .toList();
    }
}
