package dev.oledsmith.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.source.SourceToken.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The macros of a file, and their expansion. */
final class Macros {
    private static final int MOST_TOKENS = 10_000_000;
    private static final int LONGEST_EXPANSION = 500_000;
    private static final int LONGEST_WORD = 1000;
    private static final int DEEPEST = 200;

    private final Map<String, Macro> defined = new LinkedHashMap<>();
    private final Set<String> expanding = new HashSet<>();
    private long tokensLeft = MOST_TOKENS;
    private int tokensHeld;
    private int depth;

    /**
     * @param parameters null for a macro that takes no arguments
     * @param variadic whether the last parameter takes all the remaining arguments
     * @param assumed whether it was defined in a branch that a compiler would have left out
     */
    record Macro(
            String name,
            @Nullable List<String> parameters,
            boolean variadic,
            List<SourceToken> body,
            int line,
            boolean assumed) {}

    private record Replacement(String macro, Iterator<SourceToken> tokens) {}

    void define(Macro macro) {
        defined.put(macro.name(), macro);
    }

    void undefine(String name) {
        defined.remove(name);
    }

    @Nullable
    Macro named(String name) {
        return defined.get(name);
    }

    Collection<Macro> all() {
        return defined.values();
    }

    /** Returns the tokens with their macros expanded. */
    Supplier<SourceToken> expanded(Supplier<SourceToken> tokens) {
        return new Expander(tokens);
    }

    /** Expands a macro on its own, or returns nothing if that takes more than {@code mostTokens}. */
    List<SourceToken> tryExpanding(Macro macro, int mostTokens) {
        long before = tokensLeft;
        long allowed = Math.min(before, mostTokens);
        tokensLeft = allowed;
        try {
            return expanded(List.of(new SourceToken(TokenKind.NAME, macro.name(), 0, macro.line())));
        } catch (UserException tooLarge) {
            expanding.clear();
            depth = 0;
            return List.of();
        } finally {
            tokensLeft = before - (allowed - tokensLeft);
        }
    }

    List<SourceToken> expanded(List<SourceToken> tokens) {
        require(++depth <= DEEPEST);
        var expander = new Expander(TokenStream.supplier(tokens));
        List<SourceToken> result = new ArrayList<>();
        for (SourceToken token = expander.get(); !token.isEnd(); token = expander.get()) {
            result.add(token);
            require(result.size() <= LONGEST_EXPANSION);
        }
        depth--;
        return result;
    }

    private static void require(boolean withinLimits) {
        if (!withinLimits) {
            throw new UserException(
                    "its macros expand past the limit", "Look for macros that multiply each other, or split the file.");
        }
    }

    private List<SourceToken> substitute(Macro macro, List<List<SourceToken>> arguments, int line) {
        List<String> parameters = Objects.requireNonNullElse(macro.parameters(), List.of());
        List<SourceToken> body = macro.body();
        List<SourceToken> result = new ArrayList<>();
        int operandStart = 0;
        for (int i = 0; i < body.size(); i++) {
            SourceToken token = body.get(i);
            if (token.is("##") || (token.is("#") && !parameters.isEmpty())) {
                continue;
            }
            boolean pasted = i > 0 && body.get(i - 1).is("##");
            int parameter = token.isName() ? parameters.indexOf(token.text()) : -1;
            List<SourceToken> part = List.of(new SourceToken(token.kind(), token.text(), token.value(), line));
            if (parameter >= 0) {
                part = parameter < arguments.size() ? arguments.get(parameter) : List.of();
                if (i > 0 && body.get(i - 1).is("#")) {
                    String text = part.stream().map(SourceToken::text).collect(Collectors.joining());
                    require(text.length() <= LONGEST_WORD);
                    part = List.of(new SourceToken(TokenKind.STRING, text, 0, line));
                } else if (!pasted && !(i + 1 < body.size() && body.get(i + 1).is("##"))) {
                    part = expanded(part);
                }
            }
            operandStart = pasted ? operandStart : result.size();
            if (result.size() > operandStart
                    && !part.isEmpty()
                    && !result.get(result.size() - 1).is(",")) {
                result.add(paste(result.remove(result.size() - 1), part.get(0)));
                part = part.subList(1, part.size());
            }
            result.addAll(part);
            tokensLeft -= part.size() + 1;
            require(tokensLeft >= 0 && result.size() <= LONGEST_EXPANSION);
        }
        return result;
    }

    private static SourceToken paste(SourceToken left, SourceToken right) {
        byte[] text = (left.text() + right.text()).getBytes(UTF_8);
        require(text.length <= LONGEST_WORD);
        SourceToken joined = new SourceLexer(text, Dialect.C, new PackedNumbers(new MemoryBudget())).next();
        return new SourceToken(
                joined.isEnd() ? TokenKind.OTHER : joined.kind(), joined.text(), joined.value(), left.line());
    }

    private final class Expander implements Supplier<SourceToken> {
        private final Supplier<SourceToken> source;
        private final Deque<Replacement> replacements = new ArrayDeque<>();
        private @Nullable SourceToken putBack;

        Expander(Supplier<SourceToken> source) {
            this.source = source;
        }

        @Override
        public SourceToken get() {
            while (true) {
                SourceToken token = unexpanded();
                Macro macro = token.kind() == TokenKind.NAME ? defined.get(token.text()) : null;
                if (macro == null) {
                    return token;
                } else if (expanding.contains(macro.name())) {
                    return new SourceToken(TokenKind.SPENT_NAME, token.text(), 0, token.line());
                }
                List<List<SourceToken>> arguments = List.of();
                if (macro.parameters() != null) {
                    SourceToken next = unexpanded();
                    if (!next.is("(")) {
                        putBack = next;
                        return token;
                    }
                    arguments = arguments(macro.variadic() ? macro.parameters().size() : Integer.MAX_VALUE);
                }
                List<SourceToken> replacement = substitute(macro, arguments, token.line());
                tokensHeld = replacements.isEmpty() && depth == 0 ? 0 : tokensHeld;
                tokensHeld += replacement.size() > LONGEST_WORD ? replacement.size() : 0;
                require(tokensHeld <= 4 * LONGEST_EXPANSION && replacements.size() < DEEPEST);
                expanding.add(macro.name());
                replacements.push(new Replacement(macro.name(), replacement.iterator()));
            }
        }

        private List<List<SourceToken>> arguments(int most) {
            List<List<SourceToken>> arguments = new ArrayList<>();
            arguments.add(new ArrayList<>());
            int brackets = 0;
            int length = 0;
            for (SourceToken token = unexpanded(); brackets > 0 || !token.is(")"); token = unexpanded()) {
                if (token.isEnd()) {
                    throw new UserException("the source ends inside a macro's arguments", "Get a whole copy.");
                }
                require(++length <= LONGEST_EXPANSION && --tokensLeft >= 0);
                brackets += token.is("(") ? 1 : token.is(")") ? -1 : 0;
                if (brackets == 0 && token.is(",") && arguments.size() < most) {
                    arguments.add(new ArrayList<>());
                } else {
                    arguments.get(arguments.size() - 1).add(token);
                }
            }
            return arguments;
        }

        private SourceToken unexpanded() {
            if (putBack != null) {
                SourceToken token = putBack;
                putBack = null;
                return token;
            }
            while (!replacements.isEmpty()) {
                if (replacements.element().tokens().hasNext()) {
                    return replacements.element().tokens().next();
                }
                expanding.remove(replacements.pop().macro());
            }
            return source.get();
        }
    }
}
