package dev.oledsmith.translation;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the syntax of gettext's PO files. */
final class PoParser {
    private static final Pattern KEYWORD =
            Pattern.compile("(msgctxt|msgid_plural|msgid|msgstr(?:\\[\\d{1,2}])?)[\\s\\p{Z}]*(?=\")");
    private static final Pattern BYTE = Pattern.compile("\\\\(?:([0-7]{1,3})|x(\\p{XDigit}{1,2}))");
    private static final String ESCAPE_LETTERS = "\\\"ntrabfv";
    private static final String ESCAPED = "\\\"\n\t\r\007\b\f\013";

    private final String place;
    private final Charset charset;
    private final List<PoEntry> entries = new ArrayList<>();
    private final List<String> comments = new ArrayList<>();
    private final Map<String, StringBuilder> strings = new LinkedHashMap<>();
    private @Nullable StringBuilder string;
    private int line;
    private int translationLine;

    private PoParser(String place, Charset charset) {
        this.place = place;
        this.charset = charset;
    }

    /** {@code charset} is that of bytes which are written as escapes. */
    static List<PoEntry> parse(String text, Charset charset, String place) {
        var parser = new PoParser(place, charset);
        text.lines().forEach(parser::read);
        parser.endEntry();
        return parser.entries;
    }

    static String escaped(String text) {
        return text.chars()
                .mapToObj(c -> ESCAPED.indexOf(c) < 0
                        ? String.valueOf((char) c)
                        : "\\" + ESCAPE_LETTERS.charAt(ESCAPED.indexOf(c)))
                .collect(Collectors.joining());
    }

    private void read(String whole) {
        line++;
        String text = whole.replaceFirst("^[\\s\\p{Z}\\uFEFF]+", "").stripTrailing();
        Matcher keyword = KEYWORD.matcher(text);
        if (text.isEmpty()) {
            // The flags of an obsolete entry must not pass to the next one.
            if (strings.isEmpty() && comments.stream().anyMatch(comment -> comment.startsWith("#~"))) {
                endEntry();
            }
        } else if (text.startsWith("#")) {
            if (translationLine > 0) {
                endEntry();
            }
            comments.add(text);
        } else if (keyword.lookingAt()) {
            begin(keyword.group(1)).append(unquoted(text.substring(keyword.end())));
        } else if (text.startsWith("\"") && string != null) {
            string.append(unquoted(text));
        } else {
            throw fault(
                    Words.quoted(text) + " is not a line of a PO file",
                    "Write msgid \"text\" or msgstr \"translation\".");
        }
    }

    private StringBuilder begin(String keyword) {
        boolean translates = keyword.startsWith("msgstr");
        boolean afterObsolete = strings.isEmpty()
                && !comments.isEmpty()
                && comments.get(comments.size() - 1).startsWith("#~");
        if (!translates && (translationLine > 0 || afterObsolete)) {
            endEntry();
        }
        if (strings.containsKey(keyword) || (translates && !strings.containsKey(PoEntry.ID))) {
            throw fault("this " + keyword + " is out of place", "Give each msgid one msgstr, after it.");
        }
        translationLine = translates && translationLine == 0 ? line : translationLine;
        var started = new StringBuilder();
        strings.put(keyword, started);
        string = started;
        return started;
    }

    private void endEntry() {
        if (!strings.isEmpty() && translationLine == 0) {
            throw fault("the last msgid has no msgstr", "Add one, or get a whole copy of the file.");
        }
        if (!strings.isEmpty() || !comments.isEmpty()) {
            Map<String, String> texts = new LinkedHashMap<>();
            strings.forEach((keyword, text) -> texts.put(keyword, text.toString()));
            entries.add(new PoEntry(translationLine, new ArrayList<>(comments), texts));
        }
        comments.clear();
        strings.clear();
        string = null;
        translationLine = 0;
    }

    /** Reads the quoted strings of a line, which a comment may follow. */
    private String unquoted(String quoted) {
        var text = new StringBuilder();
        boolean inside = false;
        int at = 0;
        while (at < quoted.length() && (inside || quoted.charAt(at) != '#')) {
            char c = quoted.charAt(at);
            if (inside && c == '\\') {
                at = readEscape(quoted, at, text);
                continue;
            } else if (c == '"') {
                inside = !inside;
            } else if (inside) {
                text.append(c);
            } else if (!Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                throw fault("there is text outside the quotation marks", "Write a quotation mark in a text as \\\".");
            }
            at++;
        }
        if (inside) {
            throw fault("a quotation mark is not closed", "End the line with one.");
        }
        return text.toString();
    }

    /** Returns the index after the escape. */
    private int readEscape(String quoted, int start, StringBuilder text) {
        var bytes = new ByteArrayOutputStream();
        Matcher escape = BYTE.matcher(quoted);
        int end = start;
        while (escape.region(end, quoted.length()).lookingAt()) {
            bytes.write(
                    escape.group(1) == null
                            ? Integer.parseInt(escape.group(2), 16)
                            : Integer.parseInt(escape.group(1), 8));
            end = escape.end();
        }
        if (end > start) {
            text.append(bytes.toString(charset));
            return end;
        }
        int letter = start + 1 < quoted.length() ? ESCAPE_LETTERS.indexOf(quoted.charAt(start + 1)) : -1;
        if (letter < 0) {
            throw fault("a backslash starts no escape", "Write a backslash in a text as \\\\.");
        }
        text.append(ESCAPED.charAt(letter));
        return start + 2;
    }

    private UserException fault(String problem, String cure) {
        return new UserException(place + ":" + line, problem, cure);
    }
}
