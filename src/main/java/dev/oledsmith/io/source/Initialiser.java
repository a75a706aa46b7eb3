package dev.oledsmith.io.source;

import java.util.List;
import java.util.OptionalLong;

/** What an expression comes to: the value of a variable, an item of a list, or an argument of a call. */
public sealed interface Initialiser
        permits Initialiser.Numeral, Initialiser.Pointer, Initialiser.Opaque, Aggregate, SourceCall {
    /** Returns the value, if this is a whole number that is known before the program runs. */
    default OptionalLong number() {
        return OptionalLong.empty();
    }

    /** Returns the names in this that stand for no known number, in the order written. */
    List<String> names();

    /** A literal, a constant, or arithmetic on them. */
    record Numeral(long value) implements Initialiser {
        @Override
        public OptionalLong number() {
            return OptionalLong.of(value);
        }

        @Override
        public List<String> names() {
            return List.of();
        }
    }

    /**
     * The name of an array, a struct, or something that the file does not define. Casts and ampersands are dropped.
     *
     * @param member what follows a dot or an arrow; empty if nothing does
     * @param offset the subscript and what is added to the name, or {@link #VARYING} for a subscript that is not known
     * @param subscripted whether it is an element, {@code name[i]}, and not an address
     */
    record Pointer(String name, String member, long offset, boolean subscripted) implements Initialiser {
        public static final long VARYING = -1;

        @Override
        public List<String> names() {
            return List.of(name);
        }
    }

    /** Anything else: a real number, or arithmetic on what is not known. */
    record Opaque(List<String> names) implements Initialiser {}
}
