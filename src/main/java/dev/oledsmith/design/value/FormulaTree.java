package dev.oledsmith.design.value;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** An expression as it was written: a word, or an operator or a function with its operands. */
record FormulaTree(FormulaToken token, List<FormulaTree> operands) {
    /** From the loosest to the tightest, as in C. */
    private static final List<List<String>> LEVELS = List.of(
            List.of("||"),
            List.of("&&"),
            List.of("==", "=", "!="),
            List.of("<", "<=", ">", ">="),
            List.of("+", "-"),
            List.of("*", "/", "%"));

    private static final int DEEPEST = 50;

    static FormulaTree parse(String source) {
        var reader = new TreeReader(source);
        FormulaTree tree = reader.binary(0);
        if (!reader.rest.isEmpty()) {
            throw reader.expected("an operator");
        }
        return tree;
    }

    /** Tells whether it is one word of this kind. */
    boolean is(FormulaToken.WordKind kind) {
        return token.kind() == kind && operands.isEmpty();
    }

    private static final class TreeReader {
        private final String source;
        private final Deque<FormulaToken> rest;
        private int depth;

        TreeReader(String source) {
            this.source = source;
            rest = new ArrayDeque<>(FormulaToken.of(source));
        }

        FormulaTree binary(int level) {
            if (level == LEVELS.size()) {
                return nested();
            }
            FormulaTree left = binary(level + 1);
            while (!rest.isEmpty() && LEVELS.get(level).contains(rest.getFirst().text())) {
                left = new FormulaTree(rest.removeFirst(), List.of(left, binary(level + 1)));
            }
            return left;
        }

        UserException expected(String wanted) {
            String found = rest.isEmpty()
                    ? "it ends"
                    : "it has " + Words.quoted(rest.getFirst().text());
            return new UserException(
                    Words.quoted(source) + " is not an expression: " + found + " where " + wanted + " belongs",
                    "Write one like alarm, level < 20 && !muted or (top - level) * 2.");
        }

        private FormulaTree nested() {
            if (++depth > DEEPEST) {
                throw new UserException(Words.quoted(source) + " has too many brackets", "Make it simpler.");
            }
            FormulaTree operand = operand();
            depth--;
            return operand;
        }

        private FormulaTree operand() {
            if (takes("(")) {
                return closed(binary(0));
            } else if (rest.isEmpty()) {
                throw expected("a value or a number");
            }
            FormulaToken token = rest.getFirst();
            if (takes("!") || takes("-") || takes("+")) {
                return new FormulaTree(token, List.of(nested()));
            } else if (token.kind() == FormulaToken.WordKind.SYMBOL || token.kind() == FormulaToken.WordKind.MEMBER) {
                throw expected("a value or a number");
            }
            var word = new FormulaTree(rest.removeFirst(), List.of());
            if (token.kind() == FormulaToken.WordKind.NAME && takes("(")) {
                List<FormulaTree> arguments = new ArrayList<>();
                do {
                    arguments.add(binary(0));
                } while (takes(","));
                return closed(new FormulaTree(token, arguments));
            }
            boolean hasMember = !rest.isEmpty() && rest.getFirst().kind() == FormulaToken.WordKind.MEMBER;
            return hasMember && token.kind() == FormulaToken.WordKind.NAME
                    ? new FormulaTree(rest.removeFirst(), List.of(word))
                    : word;
        }

        private FormulaTree closed(FormulaTree inside) {
            if (!takes(")")) {
                throw expected("a )");
            }
            return inside;
        }

        private boolean takes(String symbol) {
            boolean found = !rest.isEmpty() && rest.getFirst().text().equals(symbol);
            if (found) {
                rest.removeFirst();
            }
            return found;
        }
    }
}
