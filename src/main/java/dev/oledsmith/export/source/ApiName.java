package dev.oledsmith.export.source;

import dev.oledsmith.design.ChosenIds;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.value.ChoiceValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Something that firmware refers to, before {@link Identifiers#claimAll} gives it its identifier.
 *
 * @param label how messages call it
 * @param text what release 0.1.0 made its identifier from, dropping all but Latin letters and digits
 * @param spelling what its identifier is made from: its {@code id} if it is {@code chosen}, or else its name in ASCII
 * @param fallback the word for a name that gives none, or that starts with a digit
 * @param suffixes the endings that generated source also puts on its identifier
 */
public record ApiName(
        String label, String text, String spelling, boolean chosen, String fallback, List<String> suffixes) {

    public static List<ApiName> screens(Design design) {
        return of(
                design,
                ChosenIds.IdKind.SCREEN,
                design.screens().stream().map(Screen::name).toList());
    }

    public static List<ApiName> images(Design design) {
        return of(design, ChosenIds.IdKind.IMAGE, design.library().images().keySet());
    }

    public static List<ApiName> values(Design design) {
        return of(design, ChosenIds.IdKind.VALUE, design.library().values().keySet());
    }

    /** Lists names of one kind, in the order given. */
    public static List<ApiName> of(Design design, ChosenIds.IdKind kind, Collection<String> names) {
        return all(design.ids(), List.copyOf(names), name -> new ChosenIds.IdOwner(kind, name));
    }

    /** Lists an enumeration's options. Put them {@link #after} their value. */
    public static List<ApiName> options(Design design, String value, List<String> options) {
        return all(design.ids(), options, option -> ChosenIds.IdOwner.option(value, option));
    }

    /** Lists names of a kind that release 0.1.0 did not have, such as keys. They get no aliases. */
    public static List<ApiName> withoutAliases(String noun, List<String> names) {
        List<String> spellings = Spelling.of(names);
        return IntStream.range(0, names.size())
                .mapToObj(i -> new ApiName(
                        noun + " " + Words.quoted(names.get(i)),
                        spellings.get(i),
                        spellings.get(i),
                        false,
                        noun,
                        List.of()))
                .toList();
    }

    /** Returns a warning for each name of the design whose identifier depends on its place in a list. */
    public static List<UserException> orderWarnings(Design design) {
        List<List<ApiName>> lists = new ArrayList<>(List.of(screens(design), images(design), values(design)));
        design.library().values().forEach((name, value) -> {
            if (value instanceof ChoiceValue choice) {
                lists.add(options(design, name, choice.options()).stream()
                        .map(option -> option.after("option"))
                        .toList());
            }
        });
        return lists.stream()
                .flatMap(names -> new Identifiers().claimAll(names).stream())
                .filter(Identifier::followsOrder)
                .map(identifier -> new UserException(
                        "the identifier of " + identifier.name().label()
                                + " depends on the order, as another name gives the same one",
                        "Rename it or give it an id, so that moving it cannot change what firmware refers to."))
                .toList();
    }

    /** Puts a word in front, as in {@code screen_main}. */
    public ApiName after(String word) {
        return changed(words -> word + " " + words);
    }

    /** Puts another identifier in front, as a value's stands before its options. */
    public ApiName after(Identifier owner) {
        return with(owner.released() + " " + text, owner.id() + " " + spelling);
    }

    public ApiName changed(UnaryOperator<String> change) {
        return with(change.apply(text), change.apply(spelling));
    }

    public ApiName with(String otherText, String otherSpelling) {
        return new ApiName(label, otherText, otherSpelling, chosen, fallback, suffixes);
    }

    public ApiName withSuffixes(String... others) {
        return new ApiName(label, text, spelling, chosen, fallback, List.of(others));
    }

    private static List<ApiName> all(ChosenIds ids, List<String> names, Function<String, ChosenIds.IdOwner> ownerOf) {
        List<String> spellings = Spelling.of(names);
        return IntStream.range(0, names.size())
                .mapToObj(i -> {
                    ChosenIds.IdOwner owner = ownerOf.apply(names.get(i));
                    return new ApiName(
                            owner.toString(),
                            names.get(i),
                            ids.of(owner).orElse(spellings.get(i)),
                            ids.of(owner).isPresent(),
                            Words.id(owner.kind()),
                            List.of());
                })
                .toList();
    }
}
