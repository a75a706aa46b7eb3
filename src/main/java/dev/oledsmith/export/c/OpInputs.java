package dev.oledsmith.export.c;

import dev.oledsmith.export.source.ExpressionPrinter;
import dev.oledsmith.program.DrawGraph;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.TextPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Where one operation's state lies, and the statements of C that write its inputs, one behind another. */
public final class OpInputs {
    /** How one target reaches its values. */
    public interface ValueAccess {
        ExpressionPrinter expressions();

        /** Returns the statement that copies a text value to a place, padded with zeros. */
        String copyText(String to, TextPart.Variable text);

        /** Returns two arguments: a series' newest samples, and how many those are. */
        String samples(DrawGraph graph);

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

    /** Drops the statements, as the inputs are handed over directly. */
    String bypass(String argument) {
        statements.clear();
        return argument;
    }

    private static String at(String start, int offset) {
        return offset == 0 ? start : start + " + " + offset;
    }
}
