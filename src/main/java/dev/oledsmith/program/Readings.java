package dev.oledsmith.program;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.value.Value;
import java.util.Optional;

/** What a running program reads: its values as they stand, and its clock. */
public interface Readings {
    /** For what depends on nothing. */
    Readings NONE = new Readings() {
        @Override
        public Optional<Value> value(String name) {
            return Optional.empty();
        }

        @Override
        public long time() {
            return 0;
        }
    };

    /** Returns a value with its present reading as its sample. */
    Optional<Value> value(String name);

    /** Returns the milliseconds that animations have run for. */
    long time();

    default Value reading(String name) {
        return value(name).orElseThrow();
    }

    /** Tells whether a value that has a placeholder shows its reading instead. */
    default boolean isKnown(String name) {
        return true;
    }

    default MenuCursor cursor() {
        return MenuCursor.FIRST;
    }

    /** Returns the bitmap that firmware has supplied for a region. */
    default Optional<Bitmap> region(String name) {
        return Optional.empty();
    }
}
