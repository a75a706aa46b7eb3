package dev.oledsmith.export.driver;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A case of a generated switch, and what it returns. */
record JavaCase(int number, String result) {
    /** Numbers the items from 0. */
    static <T> List<JavaCase> of(List<T> items, Function<T, String> result) {
        return IntStream.range(0, items.size())
                .mapToObj(number -> new JavaCase(number, result.apply(items.get(number))))
                .toList();
    }
}
