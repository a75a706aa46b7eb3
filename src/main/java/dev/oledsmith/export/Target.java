package dev.oledsmith.export;

import dev.oledsmith.render.Renderer;
import java.util.List;

/** One kind of output. The same design always gives the same bytes. */
public interface Target {
    /** Returns its name in {@code --target} and in project files. */
    String id();

    String description();

    default boolean takesPackage() {
        return false;
    }

    /** {@code javaPackage} is empty for the unnamed package. */
    List<OutputFile> generate(Renderer renderer, String javaPackage);
}
