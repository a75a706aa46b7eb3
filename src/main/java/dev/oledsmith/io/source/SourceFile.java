package dev.oledsmith.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.source.Macros.Macro;
import java.util.AbstractList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The data of a source file: its arrays and structs, constants, calls and comments.
 *
 * <p>C is preprocessed as a compiler would do it with no headers, so a name that the file does not define counts as 0
 * in an #if. There is one addition, since whole files stand under such names. If for want of one an #if between
 * declarations takes no branch at all, the first such branch is read anyway, and its variables say so in {@link
 * SourceVariable#assumption}.
 */
public final class SourceFile {
    private static final int LONGEST_CONSTANT = 1000;
    private static final int LONGEST_LINE = 4000;

    private final byte[] text;
    private final Dialect dialect;
    private final Findings findings = new Findings(new MemoryBudget());
    private final PackedNumbers comments = new PackedNumbers(findings.budget);
    private final Map<String, SourceConstant> constantsByName = new HashMap<>();
    private final List<String> includes;

    /** Where each line starts; filled when a line is first asked for. */
    private final PackedNumbers lineStarts = new PackedNumbers(new MemoryBudget());

    private SourceFile(byte[] text, Dialect dialect, Map<String, Integer> predefined) {
        this.text = text;
        this.dialect = dialect;
        var macros = new Macros();
        predefined.forEach((name, value) ->
                macros.define(new Macro(name, null, false, List.of(Preprocessor.number(value)), 0, false)));
        var lexer = new SourceLexer(text, dialect, comments);
        var preprocessor = new Preprocessor(lexer, macros, findings.budget);
        try {
            var tokens = new TokenStream(macros.expanded(preprocessor));
            new DeclarationParser(tokens, dialect, findings, preprocessor, this::startsWithComment).parse();
        } catch (UserException e) {
            throw e.at("line " + lexer.line());
        }
        includes = List.copyOf(preprocessor.includes());
        for (Macro macro : macros.all()) {
            if (macro.parameters() == null && macro.line() > 0) {
                addConstant(macro, macros.tryExpanding(macro, LONGEST_CONSTANT));
            }
        }
        findings.constants.sort(Comparator.comparingInt(SourceConstant::line));
        findings.constants.forEach(constant -> constantsByName.putIfAbsent(constant.name(), constant));
    }

    public static SourceFile parse(String text) {
        return parse(text.getBytes(UTF_8), "");
    }

    /**
     * @param content text in any encoding that an editor saves; it is kept, and must not change
     * @param fileName its extension tells the language; with none that is known, the text does
     */
    public static SourceFile parse(byte[] content, String fileName) {
        return parse(content, fileName, Map.of());
    }

    /** @param predefined macros that a library's headers would define, such as {@code LVGL_VERSION_MAJOR} */
    public static SourceFile parse(byte[] content, String fileName, Map<String, Integer> predefined) {
        byte[] text = InputFiles.narrowed(content);
        return new SourceFile(text, Dialect.of(fileName, text), predefined);
    }

    public Dialect dialect() {
        return dialect;
    }

    /** Returns the arrays, structs and strings, in the order written. Local ones are among them. */
    public List<SourceVariable> variables() {
        return Collections.unmodifiableList(findings.variables);
    }

    /** Of several with one name, returns the last that a compiler would see. */
    public Optional<SourceVariable> variable(String name) {
        return Optional.ofNullable(findings.variablesByName.get(name));
    }

    /** Returns the variable that an item of a struct or an argument points to. */
    public Optional<SourceVariable> target(Initialiser item) {
        return item instanceof Initialiser.Pointer pointer ? variable(pointer.name()) : Optional.empty();
    }

    /** Returns the constants in the order written. A later assignment to one is listed too, with an opaque value. */
    public List<SourceConstant> constants() {
        return Collections.unmodifiableList(findings.constants);
    }

    /** Returns the number that a name is first given. */
    public OptionalLong number(String name) {
        SourceConstant constant = constantsByName.get(name);
        return constant == null ? OptionalLong.empty() : constant.value().number();
    }

    /** Returns the calls, each after those in its arguments. */
    public List<SourceCall> calls() {
        return Collections.unmodifiableList(findings.calls);
    }

    /** Returns the names of a struct's fields in order; none if the file does not define it. */
    public List<String> fieldsOf(String type) {
        return List.copyOf(findings.structs.getOrDefault(findings.typedefs.getOrDefault(type, type), List.of()));
    }

    /** Returns the headers that are included, as written between the quotes or the angle brackets. */
    public List<String> includes() {
        return includes;
    }

    /** Returns the comments that start on these lines, both included. Each is decoded only when it is asked for. */
    public List<SourceComment> comments(int firstLine, int lastLine) {
        int first = commentsBefore(firstLine);
        int count = Math.max(0, commentsBefore(lastLine + 1L) - first);
        return new AbstractList<>() {
            @Override
            public SourceComment get(int index) {
                int at = 3 * (first + Objects.checkIndex(index, count));
                int start = (int) comments.get(at);
                int line = (int) comments.get(at + 2);
                return new SourceComment(
                        new String(text, start, (int) comments.get(at + 1) - start, UTF_8), Math.abs(line), line < 0);
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    /** Returns a line as it is written, or the start of a very long one; empty if there is no such line. */
    public String line(int number) {
        if (lineStarts.size() == 0) {
            lineStarts.add(0);
            for (int at = 0; at < text.length; at++) {
                if (text[at] == '\n' || (text[at] == '\r' && (at + 1 == text.length || text[at + 1] != '\n'))) {
                    lineStarts.add(at + 1);
                }
            }
            lineStarts.add(text.length);
        }
        if (number < 1 || number >= lineStarts.size()) {
            return "";
        }
        int start = (int) lineStarts.get(number - 1);
        return new String(text, start, Math.min(LONGEST_LINE, (int) lineStarts.get(number) - start), UTF_8)
                .stripTrailing();
    }

    private boolean startsWithComment(int line) {
        int at = 3 * commentsBefore(line);
        return at < comments.size() && comments.get(at + 2) == line;
    }

    private int commentsBefore(long line) {
        int low = 0;
        int high = comments.size() / 3;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Math.abs(comments.get(3 * middle + 2)) < line) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void addConstant(Macro macro, List<SourceToken> expansion) {
        var tokens = new TokenStream(TokenStream.supplier(expansion));
        int calls = findings.calls.size();
        Initialiser value = new InitialiserParser(tokens, dialect, findings).expression();
        findings.calls.subList(calls, findings.calls.size()).clear();
        if (!expansion.isEmpty() && tokens.peek().isEnd()) {
            findings.add(new SourceConstant(macro.name(), value, macro.line()));
        }
    }
}
