package dev.oledsmith.export.font;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.font.Glyph;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;

/** The font of ThingPulse's SSD1306 library: a jump table, then columns at the full height. It has no bearings. */
final class ThingPulseFormat implements FontFormat {
    private static final FontLimits LIMITS = new FontLimits("ThingPulse");
    private static final int NOTHING_TO_DRAW = 0xFFFF;

    @Override
    public String id() {
        return "thingpulse";
    }

    @Override
    public byte[] write(FontJob job) {
        var codes = new ByteCodes(job, LIMITS.format(), 0xFF);
        Box ink = job.font().inkBounds();
        Box line = ink.union(new Box(0, -job.font().ascent(), 1, job.font().lineHeight()));
        if (ink.x() < 0) {
            job.notes()
                    .accept("some glyphs start left of the pen, so all are moved right by " + -ink.x()
                            + "; draw that much further left.");
        }
        var table = new ByteArrayOutputStream();
        var columns = new ByteArrayOutputStream();
        IntStream.of(
                        LIMITS.whole("width", line.width(), 255, FontLimits.SMALLER),
                        LIMITS.whole("height", line.height(), 255, FontLimits.SMALLER),
                        codes.first(),
                        LIMITS.whole("number of codes", codes.last() - codes.first() + 1, 255, "Leave out code 0."))
                .forEach(table::write);
        for (int code = codes.first(); code <= codes.last(); code++) {
            int character = codes.codePointAt(code);
            Glyph glyph = codes.glyphAt(code).orElse(Glyph.blank(0)).shifted(-line.x(), 0);
            byte[] packed = Layout.COLUMN.pack(
                    LIMITS.cell(character, glyph, glyph.sprite().bounds().right(), line.height(), -line.y()));
            int count = packed.length;
            while (count > 0 && packed[count - 1] == 0) {
                count--;
            }
            // A count of 0 would mean a whole cell, so a blank is marked by its offset.
            int offset = count == 0
                    ? NOTHING_TO_DRAW
                    : LIMITS.field(character, "offset", columns.size(), 0, NOTHING_TO_DRAW - 1, FontLimits.FEWER);
            IntStream.of(
                            offset >> 8,
                            offset,
                            LIMITS.unsignedByte(character, "size in bytes", count),
                            LIMITS.unsignedByte(character, "advance", glyph.advance()))
                    .forEach(table::write);
            columns.write(packed, 0, count);
        }
        table.writeBytes(columns.toByteArray());
        // The library's default text filter reads UTF-8 and gives Latin-1.
        return job.fill("thingpulse.h", new FontBytes(table.toByteArray(), codes.strings(UTF_8)));
    }
}
