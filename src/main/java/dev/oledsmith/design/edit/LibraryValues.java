package dev.oledsmith.design.edit;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Library;
import dev.oledsmith.design.value.Values;
import dev.oledsmith.value.Value;
import java.util.Optional;

/** A project's values at their samples, for edits that have to tell a value from an option. */
record LibraryValues(Library library) implements Values {
    @Override
    public Optional<Value> value(String name) {
        return Optional.ofNullable(library.values().get(name));
    }

    @Override
    public long time() {
        return 0;
    }

    /** Returns the design with quotes around each option that has a value's name, so that renaming leaves it alone. */
    static Design quotingOptions(Design design) {
        var values = new LibraryValues(design.library());
        return design.withFormulas(formula -> formula.quotingOptions(values));
    }
}
