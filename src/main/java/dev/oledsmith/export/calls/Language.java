package dev.oledsmith.export.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.font.Glyph;
import java.util.List;
import java.util.stream.Collectors;

/** How text and bytes are spelled. Visible characters of any script stay as they are, so the output is UTF-8. */
enum Language {
    C,
    PYTHON;

    private static final int LONGEST_COMMENT = 80;

    /** A NUL would end a string in C, and half a surrogate pair has no UTF-8. Both move to private codes. */
    static int storable(int character) {
        return character == 0 || Character.getType(character) == Character.SURROGATE ? 0x100000 + character : character;
    }

    String string(String text) {
        String body = text.codePoints()
                .map(Language::storable)
                .mapToObj(this::escaped)
                .collect(Collectors.joining());
        return '"' + (this == C ? body.replaceAll("(?<=\\?)\\?", "\\\\?") : body) + '"';
    }

    /** Returns text for a comment that ends with its line: nothing in it ends the line early or joins the next to it. */
    static String remark(String text) {
        return text.codePoints()
                .limit(LONGEST_COMMENT)
                .mapToObj(c -> isVisible(c) && c != '\\' ? Character.toString(c) : "[" + Glyph.name(c) + "]")
                .collect(Collectors.joining())
                .replaceAll("(?<=\\?)\\?", " ?")
                .strip();
    }

    List<String> byteLines(byte[] bytes) {
        return this == C ? SourceText.hexLines(bytes) : SourceText.pythonLines(bytes);
    }

    private String escaped(int character) {
        if (character == '"' || character == '\\' || character == '\n') {
            return character == '\n' ? "\\n" : "\\" + (char) character;
        }
        if (isVisible(character)) {
            return Character.toString(character);
        }
        return this == PYTHON
                ? String.format("\\U%08x", character)
                : SourceText.cString(Character.toString(character).getBytes(UTF_8))
                        .replace("\"", "");
    }

    private static boolean isVisible(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.PRIVATE_USE,
                    Character.UNASSIGNED,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            case Character.SPACE_SEPARATOR -> character == ' ';
            default -> true;
        };
    }
}
