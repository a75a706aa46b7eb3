package dev.oledsmith.io.source;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.source.Initialiser.Numeral;
import dev.oledsmith.io.source.Initialiser.Opaque;
import dev.oledsmith.io.source.Initialiser.Pointer;
import java.util.ArrayList;
import java.util.List;

/** Parses and works out expressions, and notes the calls in them. What it does not understand becomes opaque. */
final class InitialiserParser {
    private static final int DEEPEST = 200;
    private static final int LONGEST_TYPE = 8;
    private static final int LARGEST_INDEX = 1 << 24;
    private static final Opaque UNKNOWN = new Opaque(List.of());

    private final TokenStream tokens;
    private final Dialect dialect;
    private final Findings findings;
    private int depth;
    private boolean cutShort;

    InitialiserParser(TokenStream tokens, Dialect dialect, Findings findings) {
        this.tokens = tokens;
        this.dialect = dialect;
        this.findings = findings;
    }

    /** Whether the source ended inside a list. */
    boolean wasCutShort() {
        return cutShort;
    }

    Initialiser expression() {
        Initialiser condition = binary(1);
        if (!tokens.skip("?")) {
            return condition;
        }
        enter();
        Initialiser ifTrue = expression();
        Initialiser ifFalse = tokens.skip(":") ? expression() : UNKNOWN;
        depth--;
        return condition instanceof Numeral known
                ? (known.value() != 0 ? ifTrue : ifFalse)
                : Operators.opaque(ifTrue, ifFalse);
    }

    /** Parses a call whose opening bracket has been passed. */
    Initialiser call(String receiver, String name) {
        int line = tokens.line();
        var call = new SourceCall(receiver, name, list(), line);
        Initialiser result = KnownFunctions.result(call, findings);
        boolean definition = dialect != Dialect.PYTHON && tokens.peek().is("{");
        if (result instanceof SourceCall && !definition) {
            findings.budget.spend(MemoryBudget.OBJECT);
            findings.calls.add(call);
        }
        return result;
    }

    /** Parses items up to the closing bracket, and passes it. */
    Aggregate list() {
        return list(new Aggregate(findings.budget, false));
    }

    /** Arduino's binary.h has a macro for every byte, from B0 to B11111111. */
    static boolean isArduinoBinary(SourceToken token) {
        String text = token.text();
        return token.isName()
                && text.length() > 1
                && text.length() <= 9
                && text.charAt(0) == 'B'
                && text.chars().skip(1).allMatch(c -> c == '0' || c == '1');
    }

    private Aggregate list(Aggregate list) {
        int index = list.size();
        while (!tokens.peek().isAny(")]}") && !tokens.peek().isEnd()) {
            if (tokens.peek().isNumber() && tokens.peek(1).isAny(",") && index == list.size()) {
                // Nearly all of a large file goes this way.
                list.add(tokens.next().value());
                index++;
            } else {
                index = item(list, index);
            }
            if (tokens.peek().isAny(",;")) {
                tokens.next();
            }
        }
        cutShort |= tokens.next().isEnd();
        return list;
    }

    /** Parses an item with its designator, and returns the index of the next. */
    private int item(Aggregate list, int next) {
        long first = next;
        long last = next;
        var label = new StringBuilder();
        if (dialect == Dialect.C && tokens.skip("[")) {
            first = expression().number().orElse(next);
            last = tokens.skip("...") ? expression().number().orElse(first) : first;
            tokens.skip("]");
            if (first < 0 || last < first || last > LARGEST_INDEX) {
                throw MemoryBudget.exceeded();
            }
            findings.budget.spend(last - first);
        }
        while (tokens.peek().is(".") && tokens.peek(1).isName()) {
            tokens.next();
            label.append(label.isEmpty() ? "" : ".").append(tokens.next().text());
        }
        if (tokens.peek().isName() && tokens.peek(1).isAny(dialect == Dialect.PYTHON ? "=" : ":")) {
            label.append(tokens.next().text());
            tokens.next();
        }
        tokens.skip("=");
        Initialiser value = expression();
        if (tokens.skip(":")) {
            label.append(
                    value instanceof Aggregate key
                            ? key.text()
                            : value instanceof Numeral key
                                    ? Long.toString(key.value())
                                    : String.join(".", value.names()));
            value = expression();
        }
        while (!tokens.peek().isAny(",;)]}") && !tokens.peek().isEnd()) {
            if (!tokens.peek().isName() && !tokens.peek().isAny("([{")) {
                tokens.next();
            }
            value = Operators.opaque(value, expression());
        }
        for (long index = first; index <= last; index++) {
            if (index > first && value instanceof Aggregate row) {
                // Each copy is walked later, though it takes no memory.
                findings.budget.spend(row.weight());
            }
            list.set((int) index, label.toString(), value);
        }
        return (int) last + 1;
    }

    private Initialiser binary(int lowest) {
        Initialiser left = unary();
        while (Operators.precedence(tokens.peek()) >= lowest) {
            SourceToken operator = tokens.next();
            left = Operators.apply(operator.text(), left, binary(Operators.precedence(operator) + 1), findings.budget);
        }
        return left;
    }

    private Initialiser unary() {
        enter();
        Initialiser result;
        if (tokens.peek().isAny("-+~!&*")) {
            result = prefixed(tokens.next().text(), unary());
        } else {
            result = postfixed(primary());
        }
        depth--;
        return result;
    }

    private static Initialiser prefixed(String operator, Initialiser operand) {
        if (operand instanceof Pointer pointer && "&*".contains(operator)) {
            return new Pointer(pointer.name(), pointer.member(), pointer.offset(), operator.equals("*"));
        }
        if (!(operand instanceof Numeral numeral)) {
            return operator.equals("&") ? operand : Operators.opaque(operand, UNKNOWN);
        }
        return switch (operator) {
            case "-" -> new Numeral(-numeral.value());
            case "~" -> new Numeral(~numeral.value());
            case "!" -> new Numeral(numeral.value() == 0 ? 1 : 0);
            default -> numeral;
        };
    }

    private Initialiser postfixed(Initialiser primary) {
        Initialiser value = primary;
        while (true) {
            if (tokens.skip("[")) {
                Aggregate subscript = list();
                long index = subscript.label(0).isEmpty()
                        ? subscript.get(0).number().orElse(Pointer.VARYING)
                        : Pointer.VARYING;
                value = value instanceof Pointer array
                        ? new Pointer(array.name(), array.member(), array.subscripted() ? array.offset() : index, true)
                        : Operators.opaque(value, UNKNOWN);
            } else if ((tokens.peek().is(".") || tokens.peek().is("->"))
                    && tokens.peek(1).isName()) {
                tokens.next();
                value = member(value, tokens.next().text());
            } else {
                return value;
            }
        }
    }

    private Initialiser member(Initialiser owner, String name) {
        if (tokens.skip("(")) {
            Initialiser result = call(owner instanceof Pointer object ? object.name() : "", name);
            return name.matches("getBytes|encode|asReadOnlyBuffer|data") ? owner : result;
        }
        if (!(owner instanceof Pointer struct)) {
            return Operators.opaque(owner, UNKNOWN);
        }
        // The owner may be a class or a module, whose constants are known by their own names.
        Long number = findings.variablesByName.containsKey(struct.name()) ? null : findings.numbers.get(name);
        return number != null && !struct.subscripted()
                ? new Numeral(number)
                : new Pointer(struct.name(), name, struct.offset(), struct.subscripted());
    }

    private Initialiser primary() {
        SourceToken token = tokens.peek();
        if (token.isEnd() || token.isAny(",;:)]}")) {
            return UNKNOWN;
        } else if (token.isString()) {
            var string = new Aggregate(findings.budget, true);
            while (tokens.peek().isString()) {
                tokens.next().text().chars().forEach(string::add);
            }
            return string;
        }
        tokens.next();
        if (token.isNumber()) {
            return new Numeral(token.value());
        } else if (token.isName()) {
            return named(token);
        } else if (token.is("(")) {
            return bracketed();
        }
        return token.isAny("[{") ? list() : UNKNOWN;
    }

    private Initialiser named(SourceToken token) {
        String scope = "";
        String name = token.text();
        while (tokens.skip("::")) {
            scope = name;
            name = tokens.next().text();
        }
        if (name.equals("new") && tokens.peek().isName()) {
            Initialiser made = postfixed(new Pointer(tokens.next().text(), "", 0, false));
            return tokens.skip("{") ? list() : tokens.skip("(") ? call("", String.join("", made.names())) : UNKNOWN;
        } else if (name.endsWith("_cast") && tokens.skip("<")) {
            while (!tokens.skip(">") && !tokens.peek().isEnd()) {
                tokens.next();
            }
            return unary();
        } else if (tokens.skip("(")) {
            return call(scope, name);
        }
        Long number = findings.numbers.get(name);
        if (number != null) {
            return new Numeral(number);
        } else if (isArduinoBinary(token)) {
            return new Numeral(Long.parseLong(name.substring(1), 2));
        }
        return switch (name) {
            case "true", "True" -> new Numeral(1);
            case "false", "False", "NULL", "nullptr", "null", "None" -> new Numeral(0);
            default -> new Pointer(name, "", 0, false);
        };
    }

    /** Parses what follows an opening bracket: a cast, an expression, or a tuple. */
    private Initialiser bracketed() {
        int castLength = dialect == Dialect.PYTHON ? 0 : castLength();
        if (castLength > 0) {
            List<String> words = new ArrayList<>();
            for (int i = 0; i < castLength; i++) {
                words.add(tokens.next().text());
            }
            tokens.next();
            Initialiser operand = unary();
            String type = String.join(" ", words);
            int bits = TypeNames.bits(type);
            // A signed cast keeps the number as written: its bits are the same, and a byte then takes one byte here.
            return operand instanceof Numeral numeral && bits > 0 && bits < Long.SIZE && type.startsWith("u")
                    ? new Numeral(numeral.value() & ((1L << bits) - 1))
                    : operand;
        }
        Initialiser first = expression();
        if (tokens.skip(")")) {
            return first;
        }
        var tuple = new Aggregate(findings.budget, false);
        tuple.set(0, "", tokens.skip(",") ? first : Operators.opaque(first, UNKNOWN));
        return list(tuple);
    }

    /** Returns how many tokens spell the type of a cast; 0 if this is none. */
    private int castLength() {
        int length = 0;
        while (length < LONGEST_TYPE && tokens.peek(length).isName()) {
            length++;
        }
        int names = length;
        while (length < LONGEST_TYPE
                && (tokens.peek(length).isAny("*[]") || tokens.peek(length).is("const"))) {
            length++;
        }
        if (names == 0 || !tokens.peek(length).is(")")) {
            return 0;
        }
        SourceToken after = tokens.peek(length + 1);
        boolean operandFollows = after.isName() || after.isNumber() || after.isString() || after.isAny("({~");
        return length > 1
                        || operandFollows
                        || TypeNames.isPrimitive(tokens.peek().text())
                ? length
                : 0;
    }

    private void enter() {
        if (++depth > DEEPEST) {
            throw new UserException("it nests brackets more than " + DEEPEST + " deep", "Check its closing brackets.");
        }
    }
}
