package dev.oledsmith.export.c;

import dev.oledsmith.export.source.ExpressionPrinter;
import dev.oledsmith.program.DrawGraph;
import dev.oledsmith.program.DrawRegion;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.TextPart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Where one operation's state lies, and the statements of C that write its inputs, one behind another. */
public final class OpInputs {
    /** How one target reaches its values. */
    public interface ValueAccess {
        ExpressionPrinter expressions();

        /** Returns the statement that copies a text value to a place, padded with zeros. */
        String copyText(String to, TextPart.Variable text);

        /** The same for an item of a list. */
        default String copyItem(String to, TextPart.ListItem item) {
            throw new IllegalStateException("This target has no lists");
        }

        /** Returns the member of the values that holds a region. */
        default String regionMember(DrawRegion region) {
            throw new IllegalStateException("This target leaves regions to its caller");
        }

        /** Returns two arguments: a series' newest samples, and how many those are. */
        String samples(DrawGraph graph);

        /** Returns the address of the oledsmith_levels that stands in for a graph's state, if it is to have none. */
        default Optional<String> levelsOnDemand() {
            return Optional.empty();
        }

        /** Returns the address of a value that is kept in just this many bytes. */
        default Optional<String> addressOf(String name, int bytes) {
            return Optional.empty();
        }
    }

    final ValueAccess values;

    private final String buffer;
    private final String states;
    private final int stateAt;
    private final List<String> statements = new ArrayList<>();
    private int size;

    /** Inputs are written to {@code buffer}. The state lies {@code stateAt} bytes into {@code states}. */
    public OpInputs(ValueAccess values, String buffer, String states, int stateAt) {
        this.values = values;
        this.buffer = buffer;
        this.states = states;
        this.stateAt = stateAt;
    }

    /** Returns none where the call that takes the inputs is handed them directly. */
    public List<String> statements() {
        return List.copyOf(statements);
    }

    public int size() {
        return size;
    }

    String buffer() {
        return buffer;
    }

    String state(int offset) {
        return at(states, stateAt + offset);
    }

    void number(Expression number, int bytes) {
        String type = bytes == 1 ? "uint8_t" : "uint32_t";
        String value = number.isConstant() && number.min() >= 0
                ? "" + number.min()
                : values.expressions().as(type, number);
        String statement = bytes == 1
                ? buffer + "[" + size + "] = " + value + ";"
                : "oledsmith_put(%s, %s, %s);".formatted(at(buffer, size), bytes, value);
        add(bytes, to -> statement);
    }

    /** Adds a statement that is given the place to write to. */
    void add(int bytes, UnaryOperator<String> statement) {
        statements.add(statement.apply(at(buffer, size)));
        size += bytes;
    }

    /** Leaves room for what the runtime writes itself. */
    void skip(int bytes) {
        size += bytes;
    }

    /**
     * Adds the inputs of one of some branches, which share their bytes, and returns how many each leaves over. Where all
     * that have inputs have the same, those are written whichever is chosen.
     */
    List<Integer> oneOf(Expression index, List<Runnable> branches) {
        int first = statements.size();
        int start = size;
        Map<List<String>, List<Integer>> cases = new LinkedHashMap<>();
        List<Integer> ends = new ArrayList<>();
        for (Runnable branch : branches) {
            size = start;
            branch.run();
            List<String> own = statements.subList(first, statements.size());
            cases.computeIfAbsent(List.copyOf(own), unseen -> new ArrayList<>()).add(ends.size());
            own.clear();
            ends.add(size);
        }
        size = Collections.max(ends);
        cases.remove(List.<String>of());
        if (cases.size() == 1
                && cases.keySet().stream().flatMap(List::stream).noneMatch(line -> line.contains("_put_item("))) {
            cases.keySet().forEach(statements::addAll);
        } else if (!cases.isEmpty()) {
            statements.add("memset(%s, 0, %s);".formatted(at(buffer, start), size - start));
            statements.addAll(switched(values.expressions().as("uint16_t", index), cases));
        }
        return ends.stream().map(end -> size - end).toList();
    }

    /** Spells a switch, given each body's cases. */
    static List<String> switched(String subject, Map<List<String>, List<Integer>> cases) {
        List<String> lines = new ArrayList<>(List.of("switch (" + subject + ") {"));
        cases.forEach((body, numbers) -> {
            numbers.forEach(number -> lines.add("case " + number + ":"));
            body.forEach(line -> lines.add("    " + line));
            lines.add("    break;");
        });
        lines.addAll(List.of("default:", "    break;", "}"));
        return lines;
    }

    /** Drops the statements, as the inputs are handed over directly. */
    String bypass(String argument) {
        statements.clear();
        return argument;
    }

    private static String at(String start, int offset) {
        return offset == 0 ? start : start + " + " + offset;
    }
}
