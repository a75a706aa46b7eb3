package dev.oledsmith.io.source;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.source.Macros.Macro;
import dev.oledsmith.io.source.SourceLexer.Bookmark;
import dev.oledsmith.io.source.SourceToken.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries out directives, and gives the tokens of the branches that are taken. {@link SourceFile} has the rules. */
final class Preprocessor implements Supplier<SourceToken> {
    private static final int DEEPEST_CONDITIONS = 100;

    /** Each assumed branch is read twice, so their nesting is kept low. */
    private static final int DEEPEST_ASSUMPTIONS = 4;

    private final SourceLexer lexer;
    private final Macros macros;
    private final MemoryBudget budget;
    private final Deque<PreprocessorBranch> open = new ArrayDeque<>();
    private final Set<String> undefined = new HashSet<>();
    private final List<String> includes = new ArrayList<>();
    private boolean inInitialiser;

    /** An #if, up to its #endif. */
    private static final class PreprocessorBranch {
        private boolean taken;
        private boolean assumed;

        /** The first branch that was left out for want of a name that another file may define. */
        private @Nullable Bookmark undecided;

        private String undecidedCondition = "";
    }

    Preprocessor(SourceLexer lexer, Macros macros, MemoryBudget budget) {
        this.lexer = lexer;
        this.macros = macros;
        this.budget = budget;
    }

    List<String> includes() {
        return includes;
    }

    /** Inside an initialiser no branch is assumed, since that would change the data. */
    void setInInitialiser(boolean inside) {
        inInitialiser = inside;
    }

    /** Returns the directive that is assumed to hold here; empty if there is none. */
    String assumption() {
        return open.stream()
                .filter(conditional -> conditional.assumed)
                .map(conditional -> conditional.undecidedCondition)
                .findFirst()
                .orElse("");
    }

    @Override
    public SourceToken get() {
        SourceToken token = lexer.next();
        while (token.kind() == TokenKind.DIRECTIVE) {
            directive(lexer.nextInLine().text());
            token = lexer.next();
        }
        return token;
    }

    private void directive(String name) {
        switch (name) {
            case "if", "ifdef", "ifndef" -> {
                if (open.size() >= DEEPEST_CONDITIONS) {
                    throw new UserException(
                            "it nests #if more than " + DEEPEST_CONDITIONS + " deep", "Check its #endif lines.");
                }
                open.push(new PreprocessorBranch());
                branchFrom(name);
            }
            case "elif", "elifdef", "elifndef", "else", "endif" -> branchFrom(name);
            case "define" -> define();
            case "undef" -> {
                String macro = lexer.nextInLine().text();
                if (assumption().isEmpty()) {
                    macros.undefine(macro);
                    undefined.add(macro);
                }
            }
            case "include" -> includes.add(lexer.peekLine().replaceAll("[<>\"]", ""));
            case "error" -> {
                // A branch that stops the compiler cannot be the one that is meant.
                if (!open.isEmpty() && !open.element().assumed && open.element().undecided != null) {
                    open.element().taken = false;
                }
            }
            default -> {}
        }
        budget.spend(MemoryBudget.OBJECT);
        while (!lexer.nextInLine().isEnd()) {
            // What is left of the line means nothing here.
        }
    }

    /** Goes on from a directive of the innermost conditional to the branch that is taken, or past its end. */
    private void branchFrom(String first) {
        for (String name = first; !open.isEmpty(); name = skipBranch()) {
            PreprocessorBranch conditional = open.element();
            if (name.equals("endif")) {
                long assumptions = open.stream().filter(outer -> outer.assumed).count();
                if (conditional.taken
                        || conditional.undecided == null
                        || inInitialiser
                        || assumptions >= DEEPEST_ASSUMPTIONS) {
                    open.pop();
                } else {
                    lexer.rewind(conditional.undecided);
                    conditional.taken = true;
                    conditional.assumed = true;
                }
                return;
            } else if (!conditional.taken && (name.equals("else") || holds(name, conditional))) {
                conditional.taken = true;
                return;
            }
        }
    }

    /** Returns the directive that ends the branch. */
    private String skipBranch() {
        Bookmark start = lexer.bookmark();
        int depth = 0;
        for (SourceToken token = lexer.next(); !token.isEnd(); token = lexer.next()) {
            lexer.forgetCommentsSince(start);
            if (token.kind() == TokenKind.DIRECTIVE) {
                String name = lexer.nextInLine().text();
                if (depth == 0 && name.matches("el(se|if|ifn?def)|endif")) {
                    return name;
                }
                depth += name.matches("if(n?def)?") ? 1 : name.equals("endif") ? -1 : 0;
            }
        }
        return "endif";
    }

    private boolean holds(String directive, PreprocessorBranch conditional) {
        String written = "#" + directive + " " + lexer.peekLine();
        List<SourceToken> tokens = restOfLine();
        if (directive.endsWith("def")) {
            tokens.add(0, new SourceToken(TokenKind.NAME, "defined", 0, 0));
        }
        Set<String> unknown = new HashSet<>();
        List<SourceToken> numbers = withoutNames(macros.expanded(withoutDefined(tokens, unknown)), unknown);
        Initialiser value = new InitialiserParser(
                        new TokenStream(TokenStream.supplier(numbers)), Dialect.C, new Findings(budget))
                .expression();
        boolean holds = (value.number().orElse(0) != 0) != directive.endsWith("ndef");
        if (!holds && conditional.undecided == null && !undefined.containsAll(unknown)) {
            conditional.undecided = lexer.bookmark();
            conditional.undecidedCondition = written;
        }
        return holds;
    }

    private List<SourceToken> withoutDefined(List<SourceToken> tokens, Set<String> unknown) {
        var stream = new TokenStream(TokenStream.supplier(tokens));
        List<SourceToken> result = new ArrayList<>();
        boolean assuming = !assumption().isEmpty();
        while (!stream.peek().isEnd()) {
            boolean asked = stream.skip("defined");
            boolean bracketed = asked && stream.skip("(");
            SourceToken token = stream.next();
            Macro macro = token.isName() ? macros.named(token.text()) : null;
            boolean known = macro != null && (assuming || !macro.assumed());
            if (!known && (asked || macro != null)) {
                unknown.add(token.text());
            }
            result.add(asked || (macro != null && !known) ? number(known ? 1 : 0) : token);
            if (bracketed) {
                stream.skip(")");
            }
        }
        return result;
    }

    /** A name that is no macro counts as 0, with its arguments if it has any. */
    private static List<SourceToken> withoutNames(List<SourceToken> tokens, Set<String> unknown) {
        var stream = new TokenStream(TokenStream.supplier(tokens));
        List<SourceToken> result = new ArrayList<>();
        while (!stream.peek().isEnd()) {
            SourceToken token = stream.next();
            if (!token.isName() || token.is("true") || token.is("false")) {
                result.add(token);
                continue;
            }
            unknown.add(token.text());
            result.add(number(0));
            for (int depth = stream.skip("(") ? 1 : 0;
                    depth > 0 && !stream.peek().isEnd(); ) {
                SourceToken inner = stream.next();
                depth += inner.is("(") ? 1 : inner.is(")") ? -1 : 0;
            }
        }
        return result;
    }

    private void define() {
        SourceToken name = lexer.nextInLine();
        List<String> parameters = null;
        boolean variadic = false;
        if (lexer.touchesBracket()) {
            parameters = new ArrayList<>();
            SourceToken previous = lexer.nextInLine();
            for (SourceToken token = lexer.nextInLine(); !token.isEnd() && !token.is(")"); token = lexer.nextInLine()) {
                variadic |= token.is("...");
                if (token.isName() || (token.is("...") && !previous.isName())) {
                    budget.spend(MemoryBudget.OBJECT);
                    parameters.add(token.isName() ? token.text() : "__VA_ARGS__");
                }
                previous = token;
            }
        }
        var macro = new Macro(
                name.text(),
                parameters,
                variadic,
                restOfLine(),
                name.line(),
                !assumption().isEmpty());
        Macro earlier = macros.named(name.text());
        if (name.isName() && (!macro.assumed() || earlier == null || earlier.assumed())) {
            macros.define(macro);
        }
    }

    private List<SourceToken> restOfLine() {
        List<SourceToken> tokens = new ArrayList<>();
        for (SourceToken token = lexer.nextInLine(); !token.isEnd(); token = lexer.nextInLine()) {
            budget.spend(MemoryBudget.OBJECT);
            tokens.add(token);
        }
        return tokens;
    }

    static SourceToken number(long value) {
        return new SourceToken(TokenKind.NUMBER, Long.toString(value), value, 0);
    }
}
