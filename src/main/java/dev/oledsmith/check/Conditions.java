package dev.oledsmith.check;

import dev.oledsmith.design.value.Formula;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Reasons about the comparisons, each of a value with a constant, that decide whether an element shows. */
final class Conditions {
    private Conditions() {}

    static boolean canAllHold(List<Formula> comparisons) {
        Map<Formula, List<Formula.Binary>> byValue = new HashMap<>();
        for (Formula comparison : comparisons) {
            if (comparison instanceof Formula.Binary binary) {
                byValue.computeIfAbsent(binary.left(), value -> new ArrayList<>())
                        .add(binary);
            } else if (comparison.max() == 0) {
                return false;
            }
        }
        return byValue.entrySet().stream().allMatch(entry -> canAllHold(entry.getKey(), entry.getValue()));
    }

    /** If any number passes them all, then so does one that is next to a constant or at an end of the range. */
    private static boolean canAllHold(Formula value, List<Formula.Binary> comparisons) {
        LongStream nearConstants = comparisons.stream()
                .mapToLong(comparison -> comparison.right().now())
                .flatMap(constant -> LongStream.rangeClosed(constant - 1, constant + 1));
        return LongStream.concat(LongStream.of(value.min(), value.max()), nearConstants)
                .filter(number -> number >= value.min() && number <= value.max())
                .anyMatch(number -> comparisons.stream()
                        .allMatch(comparison -> Formula.of(number)
                                        .with(comparison.operator(), comparison.right())
                                        .now()
                                != 0));
    }
}
