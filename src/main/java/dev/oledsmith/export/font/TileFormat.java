package dev.oledsmith.export.font;

import dev.oledsmith.font.Glyph;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** The two formats of fixed cells: u8x8's, in whole 8x8 tiles, and QMK's table of 6x8 cells for the codes 0 to 223. */
record TileFormat(boolean forQmk) implements FontFormat {
    private static final int QMK_CODES = 224;

    private record U8x8Source(FontBytes array, int across, int down) {}

    @Override
    public String id() {
        return forQmk ? "qmk" : "u8x8";
    }

    @Override
    public String extension() {
        return forQmk ? "c" : "h";
    }

    @Override
    public byte[] write(FontJob job) {
        var limits = new FontLimits(forQmk ? "QMK" : "u8x8");
        var codes = new ByteCodes(job, limits.format(), forQmk ? QMK_CODES - 1 : 0xFF);
        // The cell holds the line if it can, and otherwise just the ink. A bearing left of the pen moves every glyph
        // right.
        Box ink = job.font().inkBounds();
        Box line = ink.union(new Box(0, -job.font().ascent(), 1, job.font().lineHeight()));
        int left = Math.min(0, ink.x());
        int width = forQmk ? 6 : Math.max(1, (line.right() - left + 7) / 8) * 8;
        int height = forQmk ? 8 : Math.max(1, (ink.height() + 7) / 8) * 8;
        int ascent = -(line.height() <= height ? line : ink).y();
        var table = new ByteArrayOutputStream();
        if (!forQmk) {
            IntStream.of(codes.first(), codes.last(), width / 8, height / 8).forEach(table::write);
        }
        for (int code = forQmk ? 0 : codes.first(); code <= (forQmk ? QMK_CODES - 1 : codes.last()); code++) {
            Glyph glyph = codes.glyphAt(code).orElse(Glyph.blank(0)).shifted(-left, 0);
            table.writeBytes(Layout.PAGE.pack(limits.cell(codes.codePointAt(code), glyph, width, height, ascent)));
        }
        limits.whole("size in bytes", table.size(), 0xFFFF, FontLimits.FEWER);
        var array = new FontBytes(table.toByteArray(), codes.strings(StandardCharsets.ISO_8859_1));
        return forQmk ? job.fill("qmk.c", array) : job.fill("u8x8.h", new U8x8Source(array, width / 8, height / 8));
    }
}
