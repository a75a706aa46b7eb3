package dev.oledsmith.translation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One entry of a PO file.
 *
 * @param line where its translation starts; 0 for a new one
 * @param comments whole lines, each with its {@code #}. An obsolete entry is nothing else
 * @param strings by keyword, such as {@code msgid} and {@code msgstr[0]}, in the order of the file
 */
record PoEntry(int line, List<String> comments, Map<String, String> strings) {
    static final String ID = "msgid";
    static final String CONTEXT = "msgctxt";

    private static final String FLAGS = "#,";
    private static final String FUZZY = "fuzzy";

    static PoEntry of(String source) {
        var entry = new PoEntry(0, new ArrayList<>(), new LinkedHashMap<>(Map.of(ID, source)));
        entry.translate("");
        return entry;
    }

    boolean isHeader() {
        return "".equals(strings.get(ID)) && !strings.containsKey(CONTEXT);
    }

    String source() {
        return strings.getOrDefault(ID, "");
    }

    /** Of plural forms, it is the first. */
    String text() {
        return strings.getOrDefault(textKeyword(), "");
    }

    boolean isFuzzy() {
        return flags().contains(FUZZY);
    }

    /** Sets the translation, which is then no longer fuzzy. */
    void translate(String text) {
        strings.put(textKeyword(), text);
        List<String> others =
                flags().stream().filter(flag -> !flag.equals(FUZZY)).toList();
        comments.removeIf(comment -> comment.startsWith(FLAGS) || comment.startsWith("#|"));
        if (!others.isEmpty()) {
            comments.add(FLAGS + " " + String.join(", ", others));
        }
    }

    /** Replaces the notes that come from the project. Those of the translator stay in front of them. */
    void note(List<String> notes) {
        comments.removeIf(comment -> comment.startsWith("#."));
        int at = (int) comments.stream()
                .takeWhile(comment -> !comment.matches("#[:,|].*"))
                .count();
        comments.addAll(
                at,
                notes.stream()
                        .map(note -> "#. " + note.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "))
                        .toList());
    }

    String written() {
        var text = new StringBuilder();
        comments.forEach(comment -> text.append(comment).append('\n'));
        strings.forEach((keyword, string) -> {
            List<String> lines = List.of(string.split("(?<=\n)"));
            text.append(keyword).append(lines.size() > 1 ? " \"\"\n" : " ");
            lines.forEach(
                    line -> text.append('"').append(PoParser.escaped(line)).append("\"\n"));
        });
        return text.toString();
    }

    private String textKeyword() {
        return strings.containsKey("msgid_plural") ? "msgstr[0]" : "msgstr";
    }

    private List<String> flags() {
        return comments.stream()
                .filter(comment -> comment.startsWith(FLAGS))
                .flatMap(comment -> Stream.of(comment.substring(FLAGS.length()).split(",", -1)))
                .map(String::strip)
                .filter(flag -> !flag.isEmpty())
                .toList();
    }
}
