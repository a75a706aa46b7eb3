package dev.oledsmith.design.value;

import dev.oledsmith.io.UserException;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Operator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A {@link Formula} that holds while it is not 0, such as {@code level < 20 && mode == Auto}. An empty one always holds. */
public record Condition(String source) {
    public static final Condition ALWAYS = new Condition("");

    public Condition {
        source = source.strip();
        if (!source.isEmpty()) {
            new Formula(source).requireSyntax();
        }
    }

    public boolean isEmpty() {
        return source.isEmpty();
    }

    public Condition and(Condition other) {
        return new Condition(isEmpty() || other.isEmpty() ? source + other.source : term() + " && " + other.term());
    }

    public List<String> valueNames() {
        return new Formula(source).valueNames();
    }

    public Condition withFormula(UnaryOperator<Formula> change) {
        return isEmpty()
                ? this
                : new Condition(change.apply(new Formula(source)).source());
    }

    public Condition renamed(UnaryOperator<String> newName) {
        return withFormula(formula -> formula.renamed(newName));
    }

    /** Returns 1 while it holds, or fails if a value does not suit it. */
    public Expression truth(Values values) {
        return isEmpty() ? Expression.of(1) : new Formula(source).truth(values);
    }

    /** Returns truth values that must all hold. */
    public List<Expression> comparisons(Values values) {
        return isEmpty() ? List.of() : terms(truth(values)).toList();
    }

    /** One that is at fault holds, so that its element can be seen and mended. */
    public boolean holds(Values values) {
        try {
            return truth(values).evaluate(values) != 0;
        } catch (UserException e) {
            return true;
        }
    }

    /** Takes a truth value apart at each {@code &&}. */
    public static Stream<Expression> terms(Expression truth) {
        return truth instanceof Expression.Binary both && both.operator() == Operator.AND
                ? Stream.concat(terms(both.left()), terms(both.right()))
                : Stream.of(truth);
    }

    private String term() {
        return source.contains("||") ? "(" + source + ")" : source;
    }
}
