package dev.oledsmith.export.font;

import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.pixel.Layout;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;

/** A MicroPython module that draws with framebuf. Its tables are bytes constants, so a frozen module keeps them in flash. */
final class MicroPythonFormat implements FontFormat {
    private static final FontLimits LIMITS = new FontLimits("the MicroPython module");

    private record FontModule(List<String> table, List<String> bitmaps) {}

    @Override
    public String id() {
        return "micropython";
    }

    @Override
    public String extension() {
        return "py";
    }

    @Override
    public byte[] write(FontJob job) {
        var bitmaps = new ByteArrayOutputStream();
        ByteBuffer table = ByteBuffer.allocate(job.font().glyphs().size() * 13);
        for (var entry : job.glyphs()) {
            int code = entry.getKey();
            Glyph glyph = entry.getValue();
            table.putInt(code)
                    .putInt(bitmaps.size())
                    .put((byte)
                            LIMITS.unsignedByte(code, "width", glyph.bitmap().width()))
                    .put((byte)
                            LIMITS.unsignedByte(code, "height", glyph.bitmap().height()))
                    .put((byte) LIMITS.signedByte(code, "left bearing", glyph.left()))
                    .put((byte) LIMITS.signedByte(code, "top", glyph.top()))
                    .put((byte) LIMITS.unsignedByte(code, "advance", glyph.advance()));
            bitmaps.writeBytes(Layout.PAGE.pack(glyph.bitmap()));
        }
        return job.fill(
                "module.py",
                new FontModule(SourceText.pythonLines(table.array()), SourceText.pythonLines(bitmaps.toByteArray())));
    }
}
