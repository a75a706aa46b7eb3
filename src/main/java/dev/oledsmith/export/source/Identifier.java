package dev.oledsmith.export.source;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What generated source calls a screen, an image, a font, a value or an option.
 *
 * @param id follows its name, or its {@code id} key
 * @param released what release 0.1.0 called it, which often followed its position
 * @param keepsReleased whether {@code released} still means it; an {@code id} key of another can take that away
 * @param followsOrder whether even {@code id} may mean something else after the list is reordered
 */
public record Identifier(ApiName name, String id, String released, boolean keepsReleased, boolean followsOrder) {
    /** Returns the other identifier that must mean the same. */
    public Optional<String> alias() {
        return keepsReleased && !released.equals(id) ? Optional.of(released) : Optional.empty();
    }

    /**
     * Returns its alias, if it has one, in each form in which it appears.
     *
     * @param forms such as {@code boiler_draw_%s}, or {@code BOILER_SCREEN_%S} for capitals
     */
    public List<Alias> aliases(String... forms) {
        return alias().stream()
                .flatMap(alias -> Stream.of(forms)
                        .map(form -> new Alias(
                                String.format(Locale.ROOT, form, alias), String.format(Locale.ROOT, form, id))))
                .toList();
    }

    /**
     * Swaps {@link #id} and {@link #alias}, for where an alias cannot do all that the real name does: a Java enum's
     * constant in a {@code switch}, or a Python keyword argument. An {@code id} key is the user's word to rename it.
     */
    public Identifier releasedFirst() {
        return name.chosen() || alias().isEmpty() ? this : new Identifier(name, released, id, true, followsOrder);
    }
}
