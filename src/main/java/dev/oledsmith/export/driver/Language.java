package dev.oledsmith.export.driver;

import dev.oledsmith.io.Words;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The languages of generated drivers, and how each spells the same calls. */
enum Language {
    C("oledsmith_", "->"),
    JAVA("", ".");

    private final String prefix;
    private final String memberOperator;

    Language(String prefix, String memberOperator) {
        this.prefix = prefix;
        this.memberOperator = memberOperator;
    }

    /** Spells a call to a routine of the runtime. */
    String call(String routine, Object... arguments) {
        return Stream.of(arguments)
                .map(Object::toString)
                .collect(Collectors.joining(", ", prefix + routine + "(", ")"));
    }

    String constant(Enum<?> constant) {
        return Words.upper(prefix) + constant.name();
    }

    String member(String owner, String field) {
        return owner + memberOperator + field;
    }
}
