package dev.oledsmith.export.library.calls;

import dev.oledsmith.export.source.SourceLanguage;
import dev.oledsmith.export.source.SourceText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The statements of one screen's function. It knows the library's settings, so as to change each only when needed. */
public final class FunctionBody {
    private static final String INDENT = "    ";
    private static final String UNKNOWN = "?";

    private final boolean isC;
    private final List<String> lines = new ArrayList<>();
    /** The statement that last made each setting. */
    private final Map<String, String> settings = new HashMap<>();

    private String indent = INDENT;

    public FunctionBody(SourceLanguage language) {
        this.isC = language == SourceLanguage.C;
    }

    public void add(String statement) {
        lines.add(indent + statement + (isC && !statement.endsWith(";") ? ";" : ""));
    }

    void set(String setting, String statement) {
        if (!statement.equals(settings.put(setting, statement))) {
            add(statement);
        }
    }

    /** Goes back to what a setting was when the function began. */
    void restore(String setting, String statement) {
        if (settings.remove(setting) != null) {
            add(statement);
        }
    }

    /** Adds a layer's calls under its name and its condition, which may be empty. */
    public void layer(String name, String condition, Runnable calls) {
        lines.add("");
        lines.add(INDENT + (isC ? "// " : "# ") + SourceText.remark(name));
        if (condition.isEmpty()) {
            calls.run();
            return;
        }
        Map<String, String> before = Map.copyOf(settings);
        branch(true, condition, calls);
        before.keySet().forEach(setting -> settings.putIfAbsent(setting, UNKNOWN));
        settings.replaceAll((setting, statement) -> statement.equals(before.get(setting)) ? statement : UNKNOWN);
    }

    /** Adds an {@code if}, or unless it {@code isFirst} a further branch of one. */
    public void branch(boolean isFirst, String condition, Runnable statements) {
        String start = isFirst ? "if " : isC ? "else if " : "elif ";
        block(start + (isC ? "(" + condition + ")" : condition), statements);
    }

    public void block(String head, Runnable statements) {
        String outer = indent;
        if (isC && head.startsWith("else")) {
            lines.set(lines.size() - 1, outer + "} " + head + " {");
        } else {
            lines.add(outer + head + (isC ? " {" : ":"));
        }
        indent += INDENT;
        statements.run();
        indent = outer;
        if (isC) {
            lines.add(outer + "}");
        }
    }

    public List<String> lines() {
        return List.copyOf(lines);
    }
}
