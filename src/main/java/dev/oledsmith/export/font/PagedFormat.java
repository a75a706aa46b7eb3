package dev.oledsmith.export.font;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.export.source.JavaNames;
import dev.oledsmith.export.source.SourceText;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.stream.Stream;

/** Oledsmith's page-packed font, with a small routine that draws it into a page array. */
record PagedFormat(boolean inJava) implements FontFormat {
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
        Map<String, Object> model = job.model();
        if (!inJava) {
            model.putAll(Map.of("glyphs", packed.table(), "lines", SourceText.hexLines(packed.bitmaps())));
            return SourceText.bytes("font/paged.h", model);
        }
        ByteBuffer data = ByteBuffer.allocate(packed.table().size() * 11 + packed.bitmaps().length);
        for (Map<String, Object> glyph : packed.table()) {
            data.putInt(Integer.decode(String.valueOf(glyph.get("code"))))
                    .putShort(number(glyph, "offset").shortValue());
            Stream.of("width", "height", "left", "top", "advance")
                    .forEach(field -> data.put(number(glyph, field).byteValue()));
        }
        model.put("data", SourceText.base64Constant(data.put(packed.bitmaps()).array()));
        model.put("title", SourceText.javaComment(job.name()));
        // A public class must have its file's name.
        model.put("class", JavaNames.requireClassName(job.name()));
        return SourceText.bytes("font/Paged.java", model);
    }

    private static Number number(Map<String, Object> glyph, String field) {
        return (Number) requireNonNull(glyph.get(field));
    }
}
