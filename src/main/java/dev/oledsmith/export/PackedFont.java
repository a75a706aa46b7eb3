package dev.oledsmith.export;

import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.render.Renderer;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The glyphs of a font that a design can show, each trimmed and packed in pages. */
final class PackedFont {
    private final ByteArrayOutputStream bitmaps = new ByteArrayOutputStream();
    private final List<Map<String, Object>> table = new ArrayList<>();

    PackedFont(String name, Font font, NavigableSet<Integer> codePoints) {
        for (int codePoint : codePoints) {
            font.glyph(codePoint).ifPresent(glyph -> add(name, codePoint, glyph.trimmed()));
        }
    }

    /** Returns, by font, the characters of every text and those that its values can bring. */
    static Map<String, NavigableSet<Integer>> charactersInUse(Renderer renderer) {
        Map<String, NavigableSet<Integer>> byFont = new LinkedHashMap<>();
        renderer.design().allElements().map(Element::figure).forEach(figure -> {
            if (figure instanceof Text text) {
                var characters = new StringBuilder(text.shown(renderer).replace("\n", ""));
                for (String name : new TextTemplate(text.text()).valueNames()) {
                    renderer.value(name)
                            .ifPresent(value -> characters.append(value.min() < 0 ? "-0123456789" : "0123456789"));
                }
                characters.codePoints().forEach(byFont.computeIfAbsent(text.font(), font -> new TreeSet<>())::add);
            }
        });
        return byFont;
    }

    byte[] bitmaps() {
        return bitmaps.toByteArray();
    }

    List<Map<String, Object>> table() {
        return table;
    }

    private void add(String fontName, int codePoint, Glyph glyph) {
        Bitmap bitmap = glyph.bitmap();
        boolean fits =
                IntStream.of(bitmap.width(), bitmap.height(), glyph.advance()).allMatch(n -> n >= 0 && n <= 255)
                        && IntStream.of(glyph.left(), glyph.top()).allMatch(n -> n == (byte) n)
                        && bitmaps.size() <= 0xFFFF;
        if (!fits) {
            throw new UserException(
                    "font " + Words.quoted(fontName) + String.format(", glyph U+%04X", codePoint),
                    "it does not fit the glyph table (sizes to 255, bearings -128 to 127, 64 KiB of bitmaps a font)",
                    "Use a smaller size or fewer characters.");
        }
        table.add(JsonWriter.object(
                "code", String.format("0x%04X", codePoint),
                "offset", bitmaps.size(),
                "width", bitmap.width(),
                "height", bitmap.height(),
                "left", glyph.left(),
                "top", glyph.top(),
                "advance", glyph.advance()));
        bitmaps.writeBytes(Layout.PAGE.pack(bitmap));
    }
}
