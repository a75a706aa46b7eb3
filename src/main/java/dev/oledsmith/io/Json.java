package dev.oledsmith.io;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A JSON value that remembers where it was written, so that every complaint about it names the line. */
public final class Json {
    private final @Nullable Object value;
    private final String key;
    private final String file;
    private final int line;
    private final int column;

    Json(@Nullable Object value, String key, String file, int line, int column) {
        this.value = value;
        this.key = key;
        this.file = file;
        this.line = line;
        this.column = column;
    }

    String key() {
        return key;
    }

    public String place() {
        return file + ":" + line + ":" + column;
    }

    public UserException error(String problem, String cure) {
        return new UserException(place(), problem, cure);
    }

    /** Runs a step that knows nothing of files, and gives its failure this value's place unless it has one in this file. */
    public <T> T placed(Supplier<T> step) {
        try {
            return step.get();
        } catch (UserException e) {
            throw e.isIn(file) ? e : e.at(place());
        }
    }

    /** Refuses any key but the known ones, so that nothing is silently dropped. */
    public Json allowing(Collection<String> known) {
        members().forEach((name, member) -> {
            if (!known.contains(name)) {
                throw Words.unknown("key", name, known).at(member.place());
            }
        });
        return this;
    }

    public Json allowing(String... known) {
        return allowing(List.of(known));
    }

    /** Refuses a file whose {@code format} is newer than this release reads. Call it before looking at other keys. */
    public Json requireFormat(int newest) {
        Json format = get("format");
        int version = format.asInt(1, Integer.MAX_VALUE);
        if (version > newest) {
            throw format.error(
                    "this file has format " + version + ", and this Oledsmith reads up to format " + newest,
                    "Update Oledsmith; the file was not touched.");
        }
        return this;
    }

    /** Returns this object without some keys, which another reader takes. */
    public Json without(Set<String> names) {
        if (names.stream().noneMatch(members()::containsKey)) {
            return this;
        }
        Map<String, Json> rest = new LinkedHashMap<>(members());
        rest.keySet().removeAll(names);
        return new Json(rest, key, file, line, column);
    }

    public Json get(String name) {
        return find(name).orElseThrow(() -> error("the key \"" + name + "\" is missing", "Add it."));
    }

    /** Returns a member; {@code null} counts as absent. */
    public Optional<Json> find(String name) {
        Json member = members().get(name);
        return member == null || member.value == null ? Optional.empty() : Optional.of(member);
    }

    @SuppressWarnings("unchecked")
    public Map<String, Json> members() {
        if (value instanceof Map<?, ?> map) {
            return (Map<String, Json>) map;
        }
        throw expected("an object in { }");
    }

    @SuppressWarnings("unchecked")
    public List<Json> items() {
        if (value instanceof List<?> list) {
            return (List<Json>) list;
        }
        throw expected("a list in [ ]");
    }

    /** Reads a list, or one thing as a list of it. */
    public List<Json> oneOrMore() {
        return value instanceof List<?> ? items() : List.of(this);
    }

    public List<Json> items(int count) {
        if (items().size() != count) {
            throw expected("a list of " + count);
        }
        return items();
    }

    /** Reads each item of an optional list. */
    public <T> List<T> list(String name, Function<Json, T> read) {
        return find(name).map(Json::items).orElse(List.of()).stream().map(read).toList();
    }

    public boolean isText() {
        return value instanceof String;
    }

    public String asText() {
        if (value instanceof String text) {
            return text;
        }
        throw expected("text in quotes");
    }

    /** Returns text, a number or a truth value the way it would be typed. */
    public String asWritten() {
        return value instanceof String text
                ? text
                : value instanceof Double || value instanceof Boolean ? described() : asText();
    }

    public boolean asBoolean() {
        if (value instanceof Boolean truth) {
            return truth;
        }
        throw expected("true or false");
    }

    public int asInt(int min, int max) {
        double number = number();
        if (number >= min && number <= max && number == Math.rint(number)) {
            return (int) number;
        }
        throw expected("a whole number from " + min + " to " + max);
    }

    public double asDouble(double min, double max) {
        double number = number();
        if (number >= min && number <= max) {
            return number;
        }
        throw expected("a number from " + min + " to " + max);
    }

    /** Reads a byte written as a number or, the way datasheets do, as text such as {@code "0x3C"}. */
    public int asByte() {
        if (value instanceof String text) {
            if (!text.matches("0[xX]\\p{XDigit}{1,2}")) {
                throw expected("a byte such as 60 or \"0x3C\"");
            }
            return Integer.decode(text);
        }
        return asInt(0, 255);
    }

    public <E extends Enum<E>> E asEnum(Class<E> type) {
        String id = asText();
        return placed(() -> Words.constant(type, key, id));
    }

    /** Scripts and spreadsheets put numbers in quotes. A leading zero could mean octal or hex, so that is no number. */
    private double number() {
        if (value instanceof String text && text.matches("-?(0|[1-9]\\d{0,15})(\\.\\d{1,15})?")) {
            return Double.parseDouble(text);
        }
        return value instanceof Double number ? number : Double.NaN;
    }

    private UserException expected(String wanted) {
        return error(
                (key.isEmpty() ? "the file" : Words.quoted(key)) + " holds " + described(), "Write " + wanted + ".");
    }

    private String described() {
        if (value instanceof String text) {
            return "the text " + Words.quoted(text);
        }
        if (value instanceof List<?> list) {
            return "a list of " + list.size();
        }
        return value instanceof Map ? "an object" : String.valueOf(value).replaceFirst("\\.0$", "");
    }
}
