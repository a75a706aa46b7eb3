package dev.oledsmith.export.font;

import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Adafruit GFX's GFXfont. */
final class GfxFormat implements FontFormat {
    private static final FontLimits LIMITS = new FontLimits("GFXfont");
    private static final int LARGEST_ON_AVR = 32_767;

    private record GfxSource(
            List<String> lines, List<GfxEntry> glyphs, int first, int last, List<ByteCodes.StringMacro> strings) {}

    private record GfxEntry(String fields, String label) {}

    @Override
    public String id() {
        return "gfx";
    }

    @Override
    public byte[] write(FontJob job) {
        var codes = ByteCodes.forGfx(job);
        var bitmaps = new ByteArrayOutputStream();
        List<GfxEntry> table = new ArrayList<>();
        for (int code = codes.first(); code <= codes.last(); code++) {
            int character = codes.codePointAt(code);
            Glyph glyph = codes.glyphAt(code).orElse(Glyph.blank(0));
            Bitmap bitmap = glyph.bitmap();
            // The library's cursor is on the last row above the baseline.
            IntStream fields = IntStream.of(
                    bitmap.width() == 0 ? 0 : bitmaps.size(),
                    LIMITS.unsignedByte(character, "width", bitmap.width()),
                    LIMITS.unsignedByte(character, "height", bitmap.height()),
                    LIMITS.unsignedByte(character, "advance", glyph.advance()),
                    LIMITS.signedByte(character, "x offset", glyph.left()),
                    bitmap.width() == 0 ? 0 : LIMITS.signedByte(character, "y offset", 1 - glyph.top()));
            table.add(new GfxEntry(SourceText.list(fields), character < 0 ? "none" : Glyph.name(character)));
            bitmaps.writeBytes(Layout.STREAM.pack(bitmap));
            LIMITS.field(character, "end in the bitmaps", bitmaps.size(), 0, 0x10000, FontLimits.FEWER);
        }
        LIMITS.whole("line height", job.font().lineHeight(), 255, FontLimits.SMALLER);
        if (bitmaps.size() > LARGEST_ON_AVR) {
            job.notes()
                    .accept("the bitmaps take " + bitmaps.size() + " bytes, and AVR compilers allow " + LARGEST_ON_AVR
                            + ".");
        }
        return job.fill(
                "gfx.h",
                new GfxSource(
                        SourceText.hexLines(bitmaps.toByteArray()),
                        table,
                        codes.first(),
                        codes.last(),
                        codes.strings(StandardCharsets.ISO_8859_1)));
    }
}
