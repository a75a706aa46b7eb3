package dev.oledsmith.export.source;

import java.util.Collection;
import java.util.List;

/** A second name for a symbol. In C, the partial {@code c/aliases} prints a model's {@code aliases}. */
public record Alias(String alias, String symbol) {
    /** Lists the {@link Identifier#aliases} of several identifiers. */
    public static List<Alias> of(Collection<Identifier> identifiers, String... forms) {
        return identifiers.stream()
                .flatMap(identifier -> identifier.aliases(forms).stream())
                .toList();
    }
}
