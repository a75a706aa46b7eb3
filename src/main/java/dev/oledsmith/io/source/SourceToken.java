package dev.oledsmith.io.source;

/**
 * One word of source.
 *
 * @param text its spelling; of a string, the bytes that it stands for, one to a char
 * @param value the value of a number or a character
 */
record SourceToken(TokenKind kind, String text, long value, int line) {
    enum TokenKind {
        NAME,
        /** A macro's name met inside that macro, which is never expanded. */
        SPENT_NAME,
        NUMBER,
        STRING,
        /** A bytes literal of Python. */
        BYTES,
        SYMBOL,
        /** A real number, or a literal that is not well formed. */
        OTHER,
        /** The # that starts a line of C. */
        DIRECTIVE,
        END
    }

    static SourceToken end(int line) {
        return new SourceToken(TokenKind.END, "", 0, line);
    }

    boolean is(String word) {
        return (kind == TokenKind.SYMBOL || isName()) && text.equals(word);
    }

    /** Whether this is one of the one-character symbols given. */
    boolean isAny(String symbols) {
        return kind == TokenKind.SYMBOL && text.length() == 1 && symbols.indexOf(text.charAt(0)) >= 0;
    }

    boolean isName() {
        return kind == TokenKind.NAME || kind == TokenKind.SPENT_NAME;
    }

    boolean isNumber() {
        return kind == TokenKind.NUMBER;
    }

    boolean isString() {
        return kind == TokenKind.STRING || kind == TokenKind.BYTES;
    }

    boolean isEnd() {
        return kind == TokenKind.END;
    }
}
