package dev.oledsmith.export.font;

import dev.oledsmith.export.source.SourceText;
import java.util.List;

/** The template data of a font that is a single array. */
record FontBytes(int size, List<String> lines, List<ByteCodes.StringMacro> strings) {
    FontBytes(byte[] bytes, List<ByteCodes.StringMacro> strings) {
        this(bytes.length, SourceText.hexLines(bytes), strings);
    }
}
