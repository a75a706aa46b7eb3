package dev.oledsmith.io.source;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** Tokens with a look ahead. */
final class TokenStream {
    private final Supplier<SourceToken> source;
    private final List<SourceToken> ahead = new ArrayList<>();
    private int line = 1;

    TokenStream(Supplier<SourceToken> source) {
        this.source = source;
    }

    static Supplier<SourceToken> supplier(List<SourceToken> tokens) {
        Iterator<SourceToken> each = tokens.iterator();
        return () -> each.hasNext() ? each.next() : SourceToken.end(0);
    }

    SourceToken peek() {
        return peek(0);
    }

    SourceToken peek(int distance) {
        while (ahead.size() <= distance) {
            ahead.add(source.get());
        }
        return ahead.get(distance);
    }

    SourceToken next() {
        SourceToken token = ahead.isEmpty() ? source.get() : ahead.remove(0);
        line = token.line();
        return token;
    }

    /** Passes the next token if it is this word. */
    boolean skip(String word) {
        boolean found = peek().is(word);
        if (found) {
            next();
        }
        return found;
    }

    /** The line of the token last passed. */
    int line() {
        return line;
    }
}
