package dev.oledsmith.font.bdf;

import dev.oledsmith.io.UserException;
import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;

/** Steps through the lines of a BDF file. Unifont has over a million, so they are scanned in place rather than split. */
final class BdfLines {
    private static final int LARGEST_NUMBER = 99_999_999;

    private final byte[] text;
    private final String file;
    private int number;
    private int start;
    private int end;
    private int next;

    BdfLines(byte[] text, String file) {
        this.text = text;
        this.file = file;
    }

    /** Moves to the next line that is neither blank nor a comment; false at the end of the file. */
    boolean advance() {
        while (next < text.length) {
            start = next;
            end = next;
            while (end < text.length && text[end] != '\n' && text[end] != '\r') {
                end++;
            }
            next = end + (end + 1 < text.length && text[end] == '\r' && text[end + 1] == '\n' ? 2 : 1);
            number++;
            start = skipSpaces(start);
            while (end > start && isSpace(end - 1)) {
                end--;
            }
            if (start < end && text[start] != '#' && !is("COMMENT")) {
                return true;
            }
        }
        start = end;
        return false;
    }

    int number() {
        return number;
    }

    boolean is(String keyword) {
        int after = start + keyword.length();
        for (int at = start; at < after; at++) {
            if (at >= end || text[at] != keyword.charAt(at - start)) {
                return false;
            }
        }
        return after == end || isSpace(after);
    }

    /** Returns what follows the keyword, without quotes. */
    String value() {
        return between(fieldStart(1), end).replace("\"", "").strip();
    }

    /** Returns the whole number that a word starts with, as FreeType takes "8.0" for 8; empty if there is none. */
    OptionalInt findNumber(int field) {
        int at = fieldStart(field);
        at += at < end && text[at] == '"' ? 1 : 0;
        boolean negative = at < end && text[at] == '-';
        at += negative || (at < end && text[at] == '+') ? 1 : 0;
        int first = at;
        int value = 0;
        for (; at < end && text[at] >= '0' && text[at] <= '9'; at++) {
            value = Math.min(LARGEST_NUMBER, value * 10 + text[at] - '0');
        }
        return at == first ? OptionalInt.empty() : OptionalInt.of(negative ? -value : value);
    }

    /** A number that is left off the end of a line is 0, unless it is the first. */
    int requireNumber(int field, int min, int max) {
        OptionalInt found = field > 1 && fieldStart(field) == end ? OptionalInt.of(0) : findNumber(field);
        if (found.isEmpty() || found.getAsInt() < min || found.getAsInt() > max) {
            throw error(
                    "field " + field + " of " + between(start, fieldStart(1)).strip() + " is missing or wrong",
                    "Write a whole number from " + min + " to " + max + ".");
        }
        return found.getAsInt();
    }

    /** Puts the line's hex digits into a row, as many as fit. Returns false if something else cut them short. */
    boolean readRow(byte[] rows, int offset, int length) {
        for (int i = 0; i < Math.min(end - start, 2 * length); i++) {
            int digit = Character.digit(text[start + i], 16);
            if (digit < 0) {
                return false;
            }
            rows[offset + i / 2] |= (byte) (i % 2 == 0 ? digit << 4 : digit);
        }
        return true;
    }

    UserException error(String problem, String cure) {
        return new UserException(file + ":" + number, problem, cure);
    }

    private int fieldStart(int field) {
        int at = start;
        for (int i = 0; i < field; i++) {
            while (at < end && !isSpace(at)) {
                at++;
            }
            at = skipSpaces(at);
        }
        return at;
    }

    private int skipSpaces(int from) {
        int at = from;
        while (at < end && isSpace(at)) {
            at++;
        }
        return at;
    }

    private boolean isSpace(int at) {
        return (text[at] & 0xFF) <= ' ';
    }

    private String between(int from, int to) {
        return new String(text, from, Math.min(to - from, 1000), StandardCharsets.ISO_8859_1);
    }
}
