package dev.oledsmith.io.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.io.Words;
import dev.oledsmith.io.source.SourceToken.TokenKind;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Cuts source into tokens. It works on the bytes, so that a large file is never held as a string too. */
final class SourceLexer {
    private static final List<String> LONG_SYMBOLS =
            List.of("...", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "->", "::", "##", "++", "--", "//", "**");
    private static final List<String> SYMBOLS =
            IntStream.range(0, 128).mapToObj(Character::toString).toList();
    private static final Pattern STRING_PREFIX = Pattern.compile("(?i)[bfrul]|u8|br|rb");

    private final byte[] text;
    private final Dialect dialect;
    private final PackedNumbers comments;
    private int at;
    private int line = 1;
    private boolean lineIsEmpty = true;
    private int openBrackets;

    /** A place to go back to. */
    record Bookmark(int at, int line, int comments) {}

    /** @param comments gets the start, the end and the line of each comment; the line is negative after code */
    SourceLexer(byte[] text, Dialect dialect, PackedNumbers comments) {
        this.text = text;
        this.dialect = dialect;
        this.comments = comments;
    }

    Bookmark bookmark() {
        return new Bookmark(at, line, comments.size());
    }

    void rewind(Bookmark mark) {
        at = mark.at();
        line = mark.line();
        lineIsEmpty = false;
        forgetCommentsSince(mark);
    }

    void forgetCommentsSince(Bookmark mark) {
        comments.truncate(mark.comments());
    }

    int line() {
        return line;
    }

    /** Whether a bracket follows with no space, which is what makes a macro take arguments. */
    boolean touchesBracket() {
        return peek(0) == '(';
    }

    /** In Python, the end of a statement comes as a semicolon. */
    SourceToken next() {
        boolean endsStatement = dialect == Dialect.PYTHON && openBrackets == 0 && !lineIsEmpty;
        skipSpace(endsStatement);
        if (endsStatement && isLineEnd(peek(0))) {
            lineIsEmpty = true;
            return new SourceToken(TokenKind.SYMBOL, ";", 0, line);
        }
        return token();
    }

    /** Returns the next token of a directive, and the end at the line's end. */
    SourceToken nextInLine() {
        skipSpace(true);
        return isLineEnd(peek(0)) ? SourceToken.end(line) : token();
    }

    /** Returns what is left of the line, as it is written. */
    String peekLine() {
        int end = at;
        while (end < text.length && end < at + 200 && !isLineEnd(text[end])) {
            end++;
        }
        return new String(text, at, end - at, UTF_8).split("/[/*]", 2)[0].strip();
    }

    private SourceToken token() {
        int c = peek(0);
        boolean first = lineIsEmpty;
        lineIsEmpty = false;
        if (c < 0) {
            return SourceToken.end(line);
        } else if (c == '"' || c == '\'') {
            return quoted("");
        } else if (isWordPart(c)) {
            return word();
        } else if (c == '#' && first && dialect == Dialect.C) {
            at++;
            return new SourceToken(TokenKind.DIRECTIVE, "#", 0, line);
        }
        String symbol = SYMBOLS.get(c);
        if (c != ',') {
            for (String longer : LONG_SYMBOLS) {
                symbol = longer.charAt(0) == c && follows(longer) ? longer : symbol;
            }
            openBrackets += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 && openBrackets > 0 ? -1 : 0;
        }
        at += symbol.length();
        return new SourceToken(TokenKind.SYMBOL, symbol, 0, line);
    }

    private SourceToken word() {
        int start = at;
        boolean number = peek(0) >= '0' && peek(0) <= '9';
        while ((isWordPart(peek(0)) && spaceLength() == 0)
                || (number && (peek(0) == '.' || (peek(0) == '\'' && dialect == Dialect.C && isWordPart(peek(1)))))) {
            at++;
        }
        String word = new String(text, start, at - start, UTF_8);
        if (number) {
            return number(word);
        } else if ((peek(0) == '"' || peek(0) == '\'')
                && STRING_PREFIX.matcher(word).matches()) {
            return quoted(Words.lower(word));
        }
        return new SourceToken(TokenKind.NAME, word, 0, line);
    }

    private SourceToken number(String word) {
        int end = word.length();
        while ("uUlL".indexOf(word.charAt(end - 1)) >= 0) {
            end--;
        }
        int prefix = end > 2 && word.charAt(0) == '0' ? "xbo".indexOf(word.charAt(1) | 0x20) : -1;
        int radix = prefix == 0 ? 16 : prefix == 1 ? 2 : word.charAt(0) == '0' ? 8 : 10;
        long value = 0;
        for (int i = prefix < 0 ? 0 : 2; i < end; i++) {
            int digit = Character.digit(word.charAt(i), radix);
            if (digit >= 0 && Long.compareUnsigned(value, Long.divideUnsigned(-1L - digit, radix)) <= 0) {
                value = value * radix + digit;
            } else if (word.charAt(i) != '_' && word.charAt(i) != '\'') {
                return new SourceToken(TokenKind.OTHER, word, 0, line);
            }
        }
        return new SourceToken(TokenKind.NUMBER, word, value, line);
    }

    /** A literal that its line does not close is no error: skipped branches and prose have lone quotes. */
    private SourceToken quoted(String prefix) {
        int firstLine = line;
        String quote = SYMBOLS.get(peek(0));
        boolean block = dialect != Dialect.C && follows(quote.repeat(3));
        boolean raw = prefix.contains("r");
        boolean rawBlock = raw && dialect == Dialect.C;
        at += block ? 3 : 1;
        String closer = rawBlock ? ")" + peekLine().split("\\(", 2)[0] + quote : quote.repeat(block ? 3 : 1);
        var bytes = new ByteArrayOutputStream();
        while (!follows(closer)) {
            int c = peek(0);
            if (c < 0 || (isLineEnd(c) && !block && !rawBlock)) {
                return new SourceToken(TokenKind.OTHER, quote, 0, firstLine);
            } else if (isLineEnd(c)) {
                bytes.write('\n');
                newLine();
            } else if (c != '\\' || rawBlock) {
                bytes.write(text[at++]);
            } else if (!splice()) {
                escape(bytes, raw, prefix.contains("b"));
            }
        }
        at += closer.length();
        if (quote.equals("'") && dialect != Dialect.PYTHON && !prefix.contains("b")) {
            String character = bytes.toString(bytes.size() == 1 ? ISO_8859_1 : UTF_8);
            return character.isEmpty()
                    ? new SourceToken(TokenKind.OTHER, quote, 0, firstLine)
                    : new SourceToken(TokenKind.NUMBER, "'" + character + "'", character.codePointAt(0), firstLine);
        }
        return new SourceToken(
                prefix.contains("b") ? TokenKind.BYTES : TokenKind.STRING, bytes.toString(ISO_8859_1), 0, firstLine);
    }

    private void escape(ByteArrayOutputStream bytes, boolean raw, boolean ofBytes) {
        at++;
        int c = peek(0);
        if (!raw && c >= '0' && c <= '7') {
            bytes.write(digits(8, 3));
            return;
        }
        at = Math.min(at + 1, text.length);
        int named = "abtnvfr".indexOf(c);
        if (raw) {
            bytes.write('\\');
            bytes.write(c);
        } else if (c == 'x') {
            bytes.write(digits(16, dialect == Dialect.C ? 8 : 2));
        } else if ((c == 'u' || c == 'U') && !ofBytes) {
            int code = digits(16, c == 'u' ? 4 : 8);
            bytes.writeBytes(Character.toString(Character.isValidCodePoint(code) ? code : '?')
                    .getBytes(UTF_8));
        } else {
            if (named < 0 && dialect == Dialect.PYTHON && "\\'\"".indexOf(c) < 0) {
                bytes.write('\\');
            }
            bytes.write(named >= 0 ? 7 + named : c);
        }
    }

    private int digits(int radix, int most) {
        int value = 0;
        for (int i = 0; i < most && Character.digit(peek(0), radix) >= 0; i++) {
            value = value * radix + Character.digit(text[at++], radix);
        }
        return value;
    }

    private void skipSpace(boolean stopAtLineEnd) {
        while (at < text.length) {
            int c = peek(0);
            if (isLineEnd(c)) {
                if (stopAtLineEnd) {
                    return;
                }
                newLine();
                lineIsEmpty = true;
            } else if (spaceLength() > 0) {
                at += spaceLength();
            } else if (startsComment(c)) {
                comment();
            } else if (c != '\\' || !splice()) {
                return;
            }
        }
    }

    /** Pasted source mixes its comments, so each dialect takes those of the others where they mean nothing else. */
    private boolean startsComment(int c) {
        return c == '#'
                ? dialect != Dialect.C
                : c == '/' && (peek(1) == '*' || (peek(1) == '/' && (dialect != Dialect.PYTHON || lineIsEmpty)));
    }

    private void comment() {
        boolean block = follows("/*");
        at += peek(0) == '#' ? 1 : 2;
        int start = at;
        int firstLine = line;
        while (at < text.length && !(block ? follows("*/") : isLineEnd(peek(0)))) {
            if (isLineEnd(peek(0))) {
                newLine();
            } else if (dialect != Dialect.C || peek(0) != '\\' || !splice()) {
                at++;
            }
        }
        comments.add(start);
        comments.add(at);
        comments.add(lineIsEmpty ? firstLine : -firstLine);
        at = Math.min(text.length, at + (block ? 2 : 0));
    }

    /** Passes a backslash that joins two lines. Like GCC, it allows spaces after it. */
    private boolean splice() {
        int length = 1;
        while (peek(length) == ' ' || peek(length) == '\t') {
            length++;
        }
        if (!isLineEnd(peek(length))) {
            return false;
        }
        at += length;
        newLine();
        return true;
    }

    private void newLine() {
        at += follows("\r\n") ? 2 : 1;
        line++;
    }

    /** Control codes count as spaces, and so do the no-break space and the byte-order mark of pasted text. */
    private int spaceLength() {
        int c = peek(0);
        if (c < 0x80) {
            return c <= ' ' ? 1 : 0;
        } else if (c == 0xA0 && (at == 0 || text[at - 1] >= 0 || text[at - 1] == (byte) 0xA0)) {
            return 1;
        }
        return follows("\u00C2\u00A0") ? 2 : follows("\u00EF\u00BB\u00BF") ? 3 : 0;
    }

    private boolean follows(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (peek(i) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private int peek(int ahead) {
        return at + ahead < text.length ? text[at + ahead] & 0xFF : -1;
    }

    private static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r';
    }

    private static boolean isWordPart(int c) {
        return c >= 0x80 || c == '_' || c == '$' || Character.isLetterOrDigit(c);
    }
}
