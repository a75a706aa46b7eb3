package dev.oledsmith.io.source;

import dev.oledsmith.io.Words;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** The languages that are read. C stands for C++ and Arduino too. */
public enum Dialect {
    C,
    JAVA,
    PYTHON;

    private static final int SAMPLE = 1 << 16;
    private static final Pattern C_SIGNS =
            Pattern.compile("(?m)^[ \\t]{0,40}#[ \\t]{0,40}(include ?[<\"]|define \\w|ifn?def \\w|pragma )");
    private static final Pattern JAVA_SIGNS =
            Pattern.compile("\\b(import java|static final |final class |byte ?\\[\\])");
    private static final Pattern PYTHON_SIGNS = Pattern.compile(
            "(?m)^(def \\w++\\(|import [\\w, ]++$|from [\\w.]++ import "
                    + "|[ \\t]{0,40}\\w++(: ?\\w++)? ?= ?[\\[(\\\\])|[\\s=(]b['\"]\\\\x|^b['\"]|\\bbyte(s|array)(\\.fromhex)?\\(");

    /** Goes by the file's extension, and where that does not tell, by how the text starts. */
    static Dialect of(String fileName, byte[] text) {
        String name = Words.lower(fileName);
        if (name.endsWith(".py")) {
            return PYTHON;
        } else if (name.endsWith(".java")) {
            return JAVA;
        }
        String start = new String(text, 0, Math.min(text.length, SAMPLE), StandardCharsets.ISO_8859_1);
        if (name.matches(".*\\.(c|h|cc|cpp|hpp|ino)") || C_SIGNS.matcher(start).find()) {
            return C;
        } else if (JAVA_SIGNS.matcher(start).find()) {
            return JAVA;
        }
        return PYTHON_SIGNS.matcher(start).find() ? PYTHON : C;
    }
}
