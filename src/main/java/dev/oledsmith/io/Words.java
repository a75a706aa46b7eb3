package dev.oledsmith.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Spelling for users: names of constants, near-miss suggestions, unique names. */
public final class Words {
    private static final int MOST_CHOICES_LISTED = 24;
    private static final int LONGEST_QUOTE = 60;

    private Words() {}

    /** Returns the spelling of a constant in files and flags: {@code ROW_MSB} is {@code row-msb}. */
    public static String id(Enum<?> constant) {
        return lower(constant.name()).replace('_', '-');
    }

    /** Finds a constant by its {@link #id} in any letter case; {@code what} names it in the error. */
    public static <E extends Enum<E>> E constant(Class<E> type, String what, String id) {
        return choose(List.of(type.getEnumConstants()), Words::id, what, id);
    }

    /** Finds the choice with this name, preferring the same letter case, or fails with a suggestion. */
    public static <T> T choose(Collection<T> choices, Function<T, String> nameOf, String what, String name) {
        for (T choice : choices) {
            if (nameOf.apply(choice).equals(name)) {
                return choice;
            }
        }
        return choices.stream()
                .filter(choice -> nameOf.apply(choice).equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(
                        () -> unknown(what, name, choices.stream().map(nameOf).toList()));
    }

    /** Builds the error for a name that is not among the known ones. */
    public static UserException unknown(String what, String name, Collection<String> known) {
        String suggestion = nearest(name, known)
                .map(near -> "Did you mean " + quoted(near) + "? ")
                .orElse("");
        String listed = known.stream().limit(MOST_CHOICES_LISTED).collect(Collectors.joining(", "));
        String more = known.size() > MOST_CHOICES_LISTED ? " and more" : "";
        String choices = known.isEmpty() ? "None is defined; add it first." : "Choose from: " + listed + more + ".";
        return new UserException("unknown " + what + " " + quoted(name), suggestion + choices);
    }

    /** Returns the name, or the name with the lowest number from 2 up that is not taken. */
    public static String unique(String name, String separator, Predicate<String> taken) {
        String candidate = name;
        for (int number = 2; taken.test(candidate); number++) {
            candidate = name + separator + number;
        }
        return candidate;
    }

    /** Quotes users' text for a one-line message: shortened, and with no control characters. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }

    public static String counted(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : upper(text.substring(0, 1)) + text.substring(1);
    }

    public static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    public static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    private static Optional<String> nearest(String name, Collection<String> known) {
        if (name.length() > LONGEST_QUOTE) {
            return Optional.empty();
        }
        ToIntFunction<String> distance = candidate -> editDistance(lower(name), lower(candidate));
        return known.stream()
                .filter(candidate -> distance.applyAsInt(candidate) <= Math.max(2, name.length() / 3)
                        || (!name.isEmpty() && lower(candidate).startsWith(lower(name))))
                .min(Comparator.comparingInt(distance));
    }

    private static int editDistance(String from, String to) {
        int[] previous = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int[] current = new int[previous.length];
            current[0] = i + 1;
            for (int j = 0; j < to.length(); j++) {
                int replace = previous[j] + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                current[j + 1] = Math.min(replace, Math.min(previous[j + 1], current[j]) + 1);
            }
            previous = current;
        }
        return previous[to.length()];
    }
}
