package dev.oledsmith.export.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.stream.Collectors;

/** A language of generated code. In C and Python, visible characters of any script stay as they are, so the output is UTF-8. */
public enum SourceLanguage {
    C,
    JAVA,
    PYTHON;

    /** A NUL would end a string in C, and half a surrogate pair has no UTF-8. Both move to private codes. */
    public static int storable(int character) {
        return character == 0 || Character.getType(character) == Character.SURROGATE ? 0x100000 + character : character;
    }

    public String string(String text) {
        if (this == JAVA) {
            return SourceText.javaString(text);
        }
        String body = text.codePoints()
                .map(SourceLanguage::storable)
                .mapToObj(this::escaped)
                .collect(Collectors.joining());
        return '"' + (this == C ? body.replaceAll("(?<=\\?)\\?", "\\\\?") : body) + '"';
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
