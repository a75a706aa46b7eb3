package dev.oledsmith.io.source;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.source.Initialiser.Numeral;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Walks through a file's statements, and picks out declarations, calls and bare lists of numbers. */
final class DeclarationParser {
    private static final int MOST_WORDS = 16;

    private final TokenStream tokens;
    private final Dialect dialect;
    private final Findings findings;
    private final Preprocessor preprocessor;
    private final InitialiserParser values;
    private final IntPredicate startsWithComment;

    /** The open braces. */
    private final Deque<Block> blocks = new ArrayDeque<>();

    // The statement so far.
    private final List<String> words = new ArrayList<>();
    private final List<Integer> dimensions = new ArrayList<>();
    private int wordsBeforeDimensions;
    private int firstLine;
    private String receiver = "";

    /** @param fields of a struct, the names of its fields so far */
    private record Block(boolean typedef, List<String> fields) {}

    /** @param startsWithComment tells whether a line has a comment with no code before it */
    DeclarationParser(
            TokenStream tokens,
            Dialect dialect,
            Findings findings,
            Preprocessor preprocessor,
            IntPredicate startsWithComment) {
        this.tokens = tokens;
        this.dialect = dialect;
        this.findings = findings;
        this.preprocessor = preprocessor;
        this.startsWithComment = startsWithComment;
        this.values = new InitialiserParser(tokens, dialect, findings);
    }

    void parse() {
        while (!tokens.peek().isEnd()) {
            if (words.isEmpty() && blocks.isEmpty() && startsBareList()) {
                bareList();
            } else if (tokens.peek().is("{") && !dimensions.isEmpty()) {
                initialise();
            } else if (tokens.peek().isName()) {
                name(tokens.next());
            } else {
                symbol(tokens.next());
            }
        }
    }

    private void name(SourceToken token) {
        String word = token.text();
        if (word.equals("enum") && dialect == Dialect.C) {
            enumeration();
        } else if (word.equals("def") && dialect == Dialect.PYTHON) {
            function();
        } else if (word.equals("return")) {
            values.expression();
        } else if (word.matches("array|vector") && tokens.skip("<")) {
            while (tokens.peek().isName() || tokens.peek().is("::")) {
                add(tokens.next());
            }
            dimensions.add(
                    tokens.skip(",") && tokens.peek().isNumber()
                            ? (int) tokens.next().value()
                            : 0);
            tokens.skip(">");
        } else if (tokens.skip("(")) {
            values.call(receiver.isEmpty() && !words.isEmpty() ? words.get(words.size() - 1) : receiver, word);
            if (dimensions.isEmpty() && !TypeNames.isQualifier(word)) {
                clear();
            }
        } else {
            add(token);
        }
    }

    private void add(SourceToken word) {
        if (words.size() >= MOST_WORDS) {
            clear();
        }
        firstLine = words.isEmpty() ? word.line() : firstLine;
        words.add(word.text());
    }

    private void symbol(SourceToken token) {
        if (token.is("=")) {
            initialise();
        } else if (token.is("[")) {
            wordsBeforeDimensions = dimensions.isEmpty() ? words.size() : wordsBeforeDimensions;
            long length = values.list().get(0).number().orElse(0);
            if (dimensions.size() < MOST_WORDS) {
                dimensions.add((int) Math.max(0, Math.min(length, Integer.MAX_VALUE)));
            }
        } else if (token.is(".") || token.is("->") || token.is("::")) {
            receiver = words.isEmpty() ? "" : words.remove(words.size() - 1);
        } else if (token.is(":") && dialect == Dialect.PYTHON && words.size() == 1) {
            annotation();
        } else if (token.is("{")) {
            findings.budget.spend(MemoryBudget.OBJECT);
            var block = new Block(words.contains("typedef"), new ArrayList<>());
            if (words.contains("struct")) {
                findings.structs.put(words.get(words.size() - 1), block.fields());
            }
            blocks.push(block);
            clear();
        } else if (token.is("}")) {
            Block block = blocks.poll();
            if (block != null && block.typedef() && tokens.peek().isName()) {
                findings.structs.put(tokens.peek().text(), block.fields());
            }
            clear();
        } else if (token.isAny(";,:")) {
            declareWithoutValue();
            endDeclarator(token.is(","));
        } else if (!token.isAny("*&")) {
            clear();
        }
    }

    private void annotation() {
        if (tokens.peek().isName()
                && tokens.peek(1).isAny("=[")
                && !words.get(0).equals("else")) {
            tokens.next();
            if (tokens.skip("[")) {
                values.list();
            }
        } else {
            clear();
        }
    }

    private void declareWithoutValue() {
        int name = nameIndex();
        if (name > 0) {
            findings.budget.spend(MemoryBudget.OBJECT);
            if (words.contains("typedef")) {
                findings.typedefs.put(words.get(name), type(name));
            } else if (!blocks.isEmpty()) {
                blocks.element().fields().add(words.get(name));
            }
        }
    }

    private void initialise() {
        int index = nameIndex();
        String name = index < 0 ? "" : words.get(index);
        int line = index < 0 ? tokens.line() : firstLine;
        String assumption = preprocessor.assumption();
        preprocessor.setInInitialiser(true);
        Initialiser value = values.expression();
        preprocessor.setInInitialiser(false);
        requireWhole(name, line);
        String type = type(index);
        boolean declared = !type.isEmpty() || (dialect == Dialect.PYTHON && dimensions.isEmpty());
        if (value instanceof Aggregate list) {
            boolean doubleBraces = dimensions.size() == 1 && list.size() == 1 && TypeNames.bits(type) > 0;
            Aggregate items = doubleBraces && list.get(0) instanceof Aggregate inner ? inner : list;
            findings.add(new SourceVariable(
                    type,
                    name,
                    declared || dialect == Dialect.C ? List.copyOf(dimensions) : List.of(),
                    items,
                    line,
                    tokens.line(),
                    assumption));
        } else if (declared && (assumption.isEmpty() || !findings.numbers.containsKey(name))) {
            findings.add(new SourceConstant(name, value, line));
        } else if (!declared && index >= 0) {
            findings.add(new SourceConstant(name, Operators.opaque(value, value), line));
        }
        endDeclarator(tokens.skip(","));
    }

    private void requireWhole(String name, int line) {
        if (values.wasCutShort()) {
            throw new UserException(
                    "the source ends inside " + (name.isEmpty() ? "the list on line " + line : name),
                    "Get a whole copy.");
        }
    }

    /** The name stands before the dimensions, unless a type does, as in Java. Qualifiers may stand anywhere. */
    private int nameIndex() {
        int end = words.size();
        if (!dimensions.isEmpty() && wordsBeforeDimensions > 0 && wordsBeforeDimensions <= end) {
            boolean typeFirst = dialect == Dialect.JAVA || TypeNames.isPrimitive(words.get(wordsBeforeDimensions - 1));
            if (!typeFirst || wordsBeforeDimensions == end) {
                end = wordsBeforeDimensions;
            }
        }
        int index = end - 1;
        while (index > 1 && TypeNames.isQualifier(words.get(index)) && !TypeNames.isPrimitive(words.get(index - 1))) {
            index--;
        }
        return index;
    }

    private String type(int nameIndex) {
        List<String> before = words.subList(0, Math.max(0, nameIndex)).stream()
                .filter(word -> !TypeNames.isQualifier(word) && !word.equals("else"))
                .toList();
        String primitive = before.stream().filter(TypeNames::isPrimitive).collect(Collectors.joining(" "));
        if (!primitive.isEmpty() || before.isEmpty()) {
            return primitive;
        }
        String named = before.get(before.size() - 1);
        String meant = findings.typedefs.getOrDefault(named, named);
        return TypeNames.bits(meant) > 0 ? meant : named;
    }

    /** After a comma, the next name has the same type. */
    private void endDeclarator(boolean comma) {
        List<String> type = List.copyOf(words.subList(0, comma ? Math.max(0, nameIndex()) : 0));
        clear();
        words.addAll(type);
        if (comma) {
            firstLine = tokens.peek().line();
        }
    }

    private void clear() {
        words.clear();
        dimensions.clear();
        wordsBeforeDimensions = 0;
        receiver = "";
    }

    private void enumeration() {
        while (tokens.peek().isName() || tokens.peek().is(":")) {
            if (tokens.peek(1).isAny("=[;,")) {
                return;
            }
            tokens.next();
        }
        Initialiser value = new Numeral(0);
        for (boolean more = tokens.skip("{"); more && tokens.peek().isName(); more = tokens.skip(",")) {
            SourceToken name = tokens.next();
            value = tokens.skip("=") ? values.expression() : value;
            findings.add(new SourceConstant(name.text(), value, name.line()));
            value = Operators.apply("+", value, new Numeral(1), findings.budget);
        }
        tokens.skip("}");
        clear();
    }

    /** Notes the value of a Python function that does nothing but return it. */
    private void function() {
        SourceToken name = tokens.next();
        boolean plain = tokens.skip("(") && values.list().size() == 0;
        if (tokens.skip("->")) {
            values.expression();
        }
        tokens.skip(":");
        tokens.skip(";");
        if (plain && tokens.skip("return")) {
            findings.add(new SourceConstant(name.text(), values.expression(), name.line()));
        }
    }

    private boolean startsBareList() {
        int brackets = 0;
        while (brackets < 3 && tokens.peek(brackets).isAny("{[")) {
            brackets++;
        }
        return startsNumber(brackets)
                || tokens.peek().kind() == SourceToken.TokenKind.BYTES
                || (tokens.peek().text().matches("bytes|bytearray")
                        && tokens.peek(1).is("("));
    }

    private boolean startsNumber(int ahead) {
        SourceToken token = tokens.peek(ahead);
        return token.isNumber()
                || InitialiserParser.isArduinoBinary(token)
                || (token.is("-") && tokens.peek(ahead + 1).isNumber());
    }

    /** Numbers with no brackets run up to the next comment that has a line of its own. */
    private void bareList() {
        int line = tokens.peek().line();
        var list = new Aggregate(findings.budget, false);
        if (!startsNumber(0)) {
            list = values.expression() instanceof Aggregate whole ? whole : list;
            requireWhole("", line);
        } else {
            do {
                list.set(list.size(), "", values.expression());
                while (tokens.peek().isAny(",;")) {
                    tokens.next();
                }
            } while (startsNumber(0)
                    && (tokens.peek().line() == tokens.line()
                            || IntStream.range(tokens.line() + 1, tokens.peek().line())
                                    .noneMatch(startsWithComment)));
        }
        findings.add(new SourceVariable("", "", List.of(), list, line, tokens.line(), preprocessor.assumption()));
    }
}
