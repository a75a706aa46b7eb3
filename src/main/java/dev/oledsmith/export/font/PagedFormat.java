package dev.oledsmith.export.font;

import dev.oledsmith.export.source.Base64Constant;
import dev.oledsmith.export.source.JavaNames;
import dev.oledsmith.export.source.SourceText;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;

/** Oledsmith's page-packed font, with a small routine that draws it into a page array. */
record PagedFormat(boolean inJava) implements FontFormat {
    private record PagedHeader(List<String> lines, List<PackedFont.PackedGlyph> glyphs) {}

    private record PagedClass(String title, String className, Base64Constant data) {}

    @Override
    public String id() {
        return inJava ? "java" : "c";
    }

    @Override
    public String extension() {
        return inJava ? "java" : "h";
    }

    @Override
    public byte[] write(FontJob job) {
        var packed = new PackedFont(job.font());
        if (!inJava) {
            return job.fill("paged.h", new PagedHeader(SourceText.hexLines(packed.bitmaps()), packed.table()));
        }
        ByteBuffer data = ByteBuffer.allocate(packed.table().size() * 11 + packed.bitmaps().length);
        for (PackedFont.PackedGlyph glyph : packed.table()) {
            data.putInt(glyph.codePoint()).putShort((short) glyph.offset());
            IntStream.of(glyph.width(), glyph.height(), glyph.left(), glyph.top(), glyph.advance())
                    .forEach(field -> data.put((byte) field));
        }
        // A public class must have its file's name.
        return job.fill(
                "Paged.java",
                new PagedClass(
                        SourceText.javaComment(job.name()),
                        JavaNames.requireClassName(job.name()),
                        Base64Constant.of(data.put(packed.bitmaps()).array())));
    }
}
