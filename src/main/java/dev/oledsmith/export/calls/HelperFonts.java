package dev.oledsmith.export.calls;

import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.font.Font;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.pixel.Sprite;
import dev.oledsmith.render.Renderer;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Subsets in the form that the helpers read, which holds any character at any size. */
final class HelperFonts {
    private HelperFonts() {}

    static Map<String, Object> model(Subsets subsets, Renderer renderer, Language language) {
        List<Object> fonts = new ArrayList<>();
        int largestCode = 0;
        int largestOffset = 0;
        int largestMetric = 0;
        for (Subsets.Subset subset : subsets.all()) {
            Font font = renderer.font(subset.face().name());
            var bitmaps = new ByteArrayOutputStream();
            List<Object> glyphs = new ArrayList<>();
            for (int character : subset.characters().stream()
                    .boxed()
                    .sorted(Comparator.comparing(Language::storable))
                    .toList()) {
                Sprite pixels = subset.face().pixels(font, character);
                Box box = pixels.bounds();
                int[] metrics = {
                    box.width(),
                    box.height(),
                    box.x(),
                    box.isEmpty() ? 0 : box.y(),
                    subset.face().advance(font, character)
                };
                byte[] rows = Layout.ROW_MSB.pack(pixels.bitmap());
                glyphs.add(JsonWriter.object(
                        "code", String.format("0x%02X", Language.storable(character)),
                        "character", language.string(Character.toString(character)),
                        "offset", bitmaps.size(),
                        "metrics", SourceText.list(IntStream.of(metrics)),
                        "blank", Character.isWhitespace(character),
                        "escapes", String.join("", SourceText.pythonLines(rows))));
                largestCode = Math.max(largestCode, Language.storable(character));
                largestOffset = Math.max(largestOffset, bitmaps.size());
                largestMetric = IntStream.of(metrics).map(Math::abs).reduce(largestMetric, Math::max);
                bitmaps.writeBytes(rows);
            }
            fonts.add(Map.of(
                    "symbol", subset.symbol(), "glyphs", glyphs, "lines", SourceText.hexLines(bitmaps.toByteArray())));
        }
        return Map.of(
                "fonts",
                fonts,
                "codeBits",
                bitsFor(largestCode),
                "offsetBits",
                bitsFor(largestOffset),
                "metricBits",
                bitsFor(2 * largestMetric));
    }

    private static int bitsFor(int largest) {
        return largest <= 0xFF ? 8 : largest <= 0xFFFF ? 16 : 32;
    }
}
