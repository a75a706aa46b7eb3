package dev.oledsmith.export.font;

import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.pixel.Layout;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Map;

/** A MicroPython module that draws with framebuf. Its tables are bytes constants, so a frozen module keeps them in flash. */
final class MicroPythonFormat implements FontFormat {
    private static final FontLimits LIMITS = new FontLimits("the MicroPython module");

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
        Map<String, Object> model = job.model();
        model.putAll(Map.of(
                "table",
                SourceText.pythonLines(table.array()),
                "bitmaps",
                SourceText.pythonLines(bitmaps.toByteArray())));
        return SourceText.bytes("font/module.py", model);
    }
}
