package dev.oledsmith.io.source;

import java.util.List;

/**
 * A call of a function, a method, a constructor, or a macro that the file does not define.
 *
 * @param receiver the name before the dot, the arrow or the double colon; the class in {@code Display oled(128, 64);};
 *     else empty
 */
public record SourceCall(String receiver, String name, Aggregate arguments, int line) implements Initialiser {
    @Override
    public List<String> names() {
        return arguments.names();
    }
}
