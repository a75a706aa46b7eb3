package dev.oledsmith.export.font;

import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Raster;
import java.util.List;
import java.util.Map;

/** A picture of every glyph, enlarged, sixteen or more to a row, with each row's first code point beside it. */
final class SpecimenFormat implements FontFormat {
    private static final int GAP = 3;
    private static final int LABEL_WIDTH = 36;
    private static final int MOST_PIXELS = 64_000_000;

    @Override
    public String id() {
        return "png";
    }

    @Override
    public String extension() {
        return "png";
    }

    @Override
    public byte[] write(FontJob job) {
        BitmapFont font = job.font();
        List<Map.Entry<Integer, Glyph>> glyphs = job.glyphs();
        Font labels = Fonts.builtIn("smith-small");
        Box cell = font.inkBounds()
                .union(new Box(0, -labels.ascent(), 1, labels.lineHeight()))
                .grown(GAP);
        int across = glyphs.size() <= 256 ? 16 : glyphs.size() <= 4096 ? 32 : 256;
        int width = LABEL_WIDTH + across * cell.width();
        int height = (glyphs.size() + across - 1) / across * cell.height();
        new FontLimits("a specimen")
                .whole(
                        "area in pixels",
                        (int) Math.min(Integer.MAX_VALUE, (long) width * height),
                        MOST_PIXELS,
                        FontLimits.FEWER);
        var sheet = new Raster(new Box(0, 0, width, height));
        for (int i = 0; i < glyphs.size(); i++) {
            int baseline = i / across * cell.height() - cell.y();
            if (i % across == 0) {
                sheet.paint(
                        new TextLayout(
                                labels,
                                Glyph.name(glyphs.get(i).getKey()),
                                TextStyle.PLAIN,
                                GAP,
                                baseline - labels.ascent()),
                        Ink.ON);
            }
            sheet.paint(
                    glyphs.get(i)
                            .getValue()
                            .sprite()
                            .moved(LABEL_WIDTH + i % across * cell.width() - cell.x(), baseline),
                    Ink.ON);
        }
        int scale = Math.max(1, Math.min(4, 1600 / Math.max(width, height)));
        return ImageEncoder.encode(sheet.toBitmap().scaled(width * scale, height * scale), "png");
    }
}
