package dev.oledsmith.image.array;

import dev.oledsmith.pixel.Box;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file's arrays, which goes before anything that the file says.
 *
 * @param names the arrays that are wanted; none for all that are pictures
 */
public record ArrayOptions(@Nullable Box size, @Nullable ArrayLayout layout, List<String> names) {
    public static final ArrayOptions NONE = new ArrayOptions(null, null, List.of());

    public boolean wants(String... aliases) {
        return names.isEmpty() || Stream.of(aliases).anyMatch(names::contains);
    }
}
