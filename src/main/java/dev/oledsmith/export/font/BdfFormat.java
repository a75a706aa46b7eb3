package dev.oledsmith.export.font;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import java.util.HexFormat;

/** BDF in Unicode: the exchange format. It is data rather than source, and can be large, so it has no template. */
final class BdfFormat implements FontFormat {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    @Override
    public String id() {
        return "bdf";
    }

    @Override
    public String extension() {
        return "bdf";
    }

    @Override
    public byte[] write(FontJob job) {
        BitmapFont font = job.font();
        int size = Math.max(1, font.lineHeight());
        Box all = font.inkBounds();
        var out = new StringBuilder();
        line(out, "STARTFONT 2.1");
        line(
                out,
                "FONT -Oledsmith-" + job.identifier() + "-Medium-R-Normal--" + size + "-" + size * 10
                        + "-72-72-P-0-ISO10646-1");
        line(out, "SIZE", size, 72, 72);
        line(out, "FONTBOUNDINGBOX", all.width(), all.height(), all.x(), -all.bottom());
        line(out, "STARTPROPERTIES 5\nCHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\nPIXEL_SIZE", size);
        line(out, "FONT_ASCENT", font.ascent());
        line(out, "FONT_DESCENT", font.descent());
        line(out, "ENDPROPERTIES\nCHARS", font.glyphs().size());
        for (var entry : job.glyphs()) {
            Glyph glyph = entry.getValue();
            Bitmap bitmap = glyph.bitmap();
            line(out, "STARTCHAR " + Glyph.name(entry.getKey()) + "\nENCODING", entry.getKey());
            line(out, "SWIDTH", glyph.advance() * 1000 / size, 0);
            line(out, "DWIDTH", glyph.advance(), 0);
            line(out, "BBX", bitmap.width(), bitmap.height(), glyph.left(), glyph.bottom());
            line(out, "BITMAP");
            byte[] rows = Layout.ROW_MSB.pack(bitmap);
            int stride = Layout.ROW_MSB.size(bitmap.width(), 1);
            for (int at = 0; at < rows.length; at += stride) {
                line(out, HEX.formatHex(rows, at, at + stride));
            }
            line(out, "ENDCHAR");
        }
        return out.append("ENDFONT\n").toString().getBytes(UTF_8);
    }

    private static void line(StringBuilder out, String start, int... numbers) {
        out.append(start);
        for (int number : numbers) {
            out.append(' ').append(number);
        }
        out.append('\n');
    }
}
