package dev.oledsmith.check;

import dev.oledsmith.design.value.Condition;
import dev.oledsmith.program.Expression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Reasons about the comparisons with constants that decide whether an element shows. Anything else may hold. */
final class Conditions {
    private Conditions() {}

    static boolean canHold(Expression truth) {
        return canAllHold(Condition.terms(truth).toList());
    }

    static boolean canAllHold(List<Expression> comparisons) {
        Map<Expression, List<Expression.Binary>> byValue = new HashMap<>();
        for (Expression comparison : comparisons) {
            if (comparison instanceof Expression.Binary binary && binary.right().isConstant()) {
                byValue.computeIfAbsent(binary.left(), value -> new ArrayList<>())
                        .add(binary);
            } else if (comparison.max() == 0) {
                return false;
            }
        }
        return byValue.entrySet().stream().allMatch(entry -> canAllHold(entry.getKey(), entry.getValue()));
    }

    /** If any number passes them all, then so does one that is next to a constant or at an end of the range. */
    private static boolean canAllHold(Expression value, List<Expression.Binary> comparisons) {
        LongStream nearConstants = comparisons.stream()
                .mapToLong(comparison -> comparison.right().min())
                .flatMap(constant -> LongStream.rangeClosed(constant - 1, constant + 1));
        return LongStream.concat(LongStream.of(value.min(), value.max()), nearConstants)
                .filter(number -> number >= value.min() && number <= value.max())
                .anyMatch(number -> comparisons.stream()
                        .allMatch(comparison -> comparison
                                        .operator()
                                        .apply(number, comparison.right().min())
                                != 0));
    }
}
