package dev.oledsmith.export.calls;

import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.pixel.Ink;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The statements of one screen's function. It knows the library's current font and ink, so as to set each only when needed. */
final class Body {
    private static final String INDENT = "    ";

    private final Toolkit toolkit;
    private final List<String> lines = new ArrayList<>();
    private final Map<String, String> state = new HashMap<>(Map.of("color", "INK_ON"));
    private String indent = INDENT;

    Body(Toolkit toolkit) {
        this.toolkit = toolkit;
    }

    /** Adds what the library's template {@code calls} has in the section of this name; that may be nothing. */
    void call(String name, Object... namesAndValues) {
        spell(name, namesAndValues).lines().forEach(line -> lines.add(indent + line));
    }

    /** Returns a section's text without adding it. */
    String spell(String name, Object... namesAndValues) {
        return toolkit.fill("calls", Map.of("surface", toolkit.folder(), name, JsonWriter.object(namesAndValues)))
                .strip();
    }

    /** Adds a call of the library's own, after choosing the ink where that is a call too. */
    void draw(String name, Ink ink, Object... namesAndValues) {
        set("color", ink(ink));
        help(name, ink, namesAndValues);
    }

    /** Adds a call that takes its ink as an argument. */
    void help(String name, Ink ink, Object... namesAndValues) {
        call(
                name,
                Stream.concat(Stream.of("ink", ink(ink)), Stream.of(namesAndValues))
                        .toArray());
    }

    void set(String setting, String value) {
        if (!value.equals(state.put(setting, value))) {
            call(setting, "value", value);
        }
    }

    static String ink(Ink ink) {
        return "INK_" + ink.name();
    }

    /** Adds a layer's calls under its name and its condition, which may be empty. */
    void layer(String name, String condition, Runnable calls) {
        lines.add("");
        call("remark", "words", Language.remark(name));
        if (condition.isEmpty()) {
            calls.run();
            return;
        }
        Map<String, String> before = Map.copyOf(state);
        call("if", "condition", condition);
        indent += INDENT;
        calls.run();
        indent = INDENT;
        call("endIf");
        state.entrySet().retainAll(before.entrySet());
    }

    /** Leaves the library drawing in the usual ink, and returns the lines. */
    List<String> finish() {
        set("color", ink(Ink.ON));
        return List.copyOf(lines);
    }
}
