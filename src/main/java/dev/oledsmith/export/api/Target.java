package dev.oledsmith.export.api;

import dev.oledsmith.render.Renderer;

/** One kind of output. The same design always gives the same bytes. */
public interface Target {
    /** Returns its name in {@code --target} and in project files. */
    String id();

    String description();

    default boolean takesPackage() {
        return false;
    }

    default boolean takesTemplate() {
        return false;
    }

    default boolean takesExample() {
        return false;
    }

    Output generate(Renderer renderer, ExportOptions options);
}
