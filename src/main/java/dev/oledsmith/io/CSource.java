package dev.oledsmith.io;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the initialised variables of C or C++ source by structure, whatever they are called. */
public final class CSource {
    private static final int DEEPEST_CONDITIONS = 100;
    private static final Pattern STORAGE = Pattern.compile("\\w*(PROGMEM|FLASH|_SECTION)|__attribute__");
    private static final Pattern TOKEN =
            Pattern.compile("[A-Za-z_]\\w*|0[xXbB]\\p{XDigit}+|\\d+|'(?:\\\\.|[^']){1,8}+'|\\S");

    private final String text;
    private final Matcher token;
    private final Map<String, Long> macros = new HashMap<>();
    private final Deque<Boolean> conditions = new ArrayDeque<>();

    private int at;

    /**
     * A variable with an initialiser, with nested braces flattened.
     *
     * @param numbers its numbers, and the bytes of its strings
     * @param names the identifiers in it, such as the arrays that a structure points to
     */
    public record Variable(String type, String name, List<Long> numbers, List<String> names) {
        public byte[] bytes() {
            byte[] bytes = new byte[numbers.size()];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = numbers.get(i).byteValue();
            }
            return bytes;
        }
    }

    private CSource(String text) {
        this.text = text;
        this.token = TOKEN.matcher(text);
    }

    /** Conditions of the form {@code #if NAME} or {@code #if (0)} are followed; any other counts as true. */
    public static List<Variable> variables(String text) {
        var source = new CSource(text.replace('\r', '\n'));
        List<Variable> variables = new ArrayList<>();
        List<String> declaration = new ArrayList<>();
        int depth = 0;
        for (String word = source.next(); !word.isEmpty(); word = source.next()) {
            if (word.equals("=") && !declaration.isEmpty()) {
                variables.add(source.initialiser(declaration));
            }
            depth += "([".contains(word) ? 1 : ")]".contains(word) ? -1 : 0;
            if ("=;{}".contains(word)) {
                declaration.clear();
                depth = 0;
            } else if (depth == 0 && isName(word) && !STORAGE.matcher(word).matches()) {
                declaration.add(word);
            }
        }
        return variables;
    }

    private Variable initialiser(List<String> declaration) {
        List<Long> numbers = new ArrayList<>();
        List<String> names = new ArrayList<>();
        int sign = 1;
        for (String word = next(); !word.equals(";"); word = next()) {
            if (word.isEmpty()) {
                throw new UserException(
                        "the source ends inside " + declaration.get(declaration.size() - 1), "Get a whole copy.");
            } else if (word.length() > 1 && (word.startsWith("\"") || word.startsWith("'"))) {
                numbers.addAll(unescaped(word.substring(1, word.length() - 1)));
            } else if (Character.isDigit(word.charAt(0)) || macros.containsKey(word)) {
                numbers.add(sign * macros.computeIfAbsent(word, CSource::number));
            } else if (isName(word)) {
                names.add(word);
            }
            sign = word.equals("-") ? -1 : 1;
        }
        int last = declaration.size() - 1;
        return new Variable(declaration.get(Math.max(0, last - 1)), declaration.get(last), numbers, names);
    }

    /** Returns the next token that the preprocessor would keep; empty at the end. */
    private String next() {
        while (at < text.length() && token.find(at)) {
            int start = token.start();
            at = token.end();
            if (text.startsWith("//", start)) {
                at = after("\n", start);
            } else if (text.startsWith("/*", start)) {
                at = after("*/", start + 2);
            } else if (text.charAt(start) == '#') {
                at = after("\n", start);
                directive(text.substring(start + 1, at)
                        .split("/[/*]", 2)[0]
                        .replaceAll("[()]", " ")
                        .strip()
                        .split("\\s+"));
            } else {
                while (text.charAt(start) == '"' && at < text.length() && text.charAt(at++) != '"') {
                    at += text.charAt(at - 1) == '\\' ? 1 : 0;
                }
                if (!conditions.contains(false)) {
                    return text.substring(start, Math.min(text.length(), at));
                }
            }
        }
        return "";
    }

    private void directive(String[] words) {
        switch (words[0]) {
            case "define" -> {
                if (words.length == 3 && Character.isDigit(words[2].charAt(0))) {
                    macros.put(words[1], number(words[2]));
                }
            }
            case "if" ->
                enter(words.length != 2
                        || !(words[1].equals("0") || Long.valueOf(0).equals(macros.get(words[1]))));
            case "ifdef", "ifndef" -> enter(true);
            case "else", "elif" -> conditions.push(Boolean.FALSE.equals(conditions.poll()));
            case "endif" -> conditions.poll();
            default -> {}
        }
    }

    private void enter(boolean condition) {
        if (conditions.size() >= DEEPEST_CONDITIONS) {
            throw new UserException(
                    "it nests #if more than " + DEEPEST_CONDITIONS + " deep", "Check its #endif lines.");
        }
        conditions.push(condition);
    }

    private int after(String end, int from) {
        int found = text.indexOf(end, from);
        return found < 0 ? text.length() : found + end.length();
    }

    private static boolean isName(String word) {
        return Character.isLetter(word.charAt(0)) || word.charAt(0) == '_';
    }

    /** What is no number, or too large for one, reads as -1, which no format takes for a size. */
    private static long number(String word) {
        try {
            return word.matches("0[bB][01]+") ? Long.parseLong(word.substring(2), 2) : Long.decode(word);
        } catch (NumberFormatException e) {
            return -1;
        }
    }

    /** Returns the bytes of a C or Python string literal, given without its quotes. */
    public static List<Long> unescaped(String literal) {
        List<Long> bytes = new ArrayList<>();
        Matcher part = Pattern.compile("(?s)\\\\(?:([0-7]{1,3})|x(\\p{XDigit}{1,2})|(.))|.")
                .matcher(literal);
        while (part.find()) {
            char last = literal.charAt(part.end() - 1);
            int named = part.group(3) == null ? -1 : "abtnvfr".indexOf(last);
            bytes.add(
                    part.group(1) != null
                            ? Long.parseLong(part.group(1), 8)
                            : part.group(2) != null
                                    ? Long.parseLong(part.group(2), 16)
                                    : named >= 0 ? 7L + named : (long) last);
        }
        return bytes;
    }
}
