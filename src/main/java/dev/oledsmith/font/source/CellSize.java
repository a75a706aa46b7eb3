package dev.oledsmith.font.source;

import dev.oledsmith.io.Words;
import dev.oledsmith.io.source.Aggregate;
import dev.oledsmith.io.source.Initialiser;
import dev.oledsmith.io.source.SourceFile;
import dev.oledsmith.io.source.SourceVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a source file says of the size of a table's glyphs.
 *
 * @param certain whether the user or a struct gives it, and not just a name
 * @param widths each glyph's own width, if a struct points to such a list; else empty
 */
record CellSize(int width, int height, boolean certain, List<Integer> widths) {
    private static final Pattern IN_A_NAME = Pattern.compile("(?<!\\d)(\\d{1,2})[xX](\\d{1,2})(?!\\d)");

    /** Takes a struct such as STM32's {@code FontDef} and {@code SSD1306_Font_t}, or ST's {@code sFONT}. */
    static Optional<CellSize> inStruct(SourceFile source, SourceVariable struct, SourceVariable table) {
        Aggregate fields = struct.value();
        List<String> declared = source.fieldsOf(struct.type());
        List<Integer> unnamed = new ArrayList<>();
        Map<String, Integer> named = new HashMap<>();
        List<Integer> widths = List.of();
        for (int i = 0; i < fields.size(); i++) {
            String label =
                    Words.lower(fields.label(i).isEmpty() && i < declared.size() ? declared.get(i) : fields.label(i));
            Optional<SourceVariable> array = source.target(fields.get(i));
            if (fields.get(i) instanceof Initialiser.Numeral number) {
                unnamed.add((int) number.value());
                named.putIfAbsent(label.replaceFirst(".*(w)idth.*|.*(h)eight.*", "$1$2"), (int) number.value());
            } else if (array.isPresent() && array.get().length() < table.length() && Structs.isByteArray(array.get())) {
                widths = IntStream.of(array.get().numbers()).boxed().toList();
            } else if (array.isPresent() && array.get().length() > table.length()) {
                return Optional.empty();
            }
        }
        return unnamed.size() < 2
                ? Optional.empty()
                : Optional.of(new CellSize(
                        named.getOrDefault("w", unnamed.get(0)),
                        named.getOrDefault("h", unnamed.get(1)),
                        true,
                        widths));
    }

    static Optional<CellSize> inName(String name) {
        Matcher sides = IN_A_NAME.matcher(name);
        return sides.find()
                ? Optional.of(new CellSize(
                        Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)), false, List.of()))
                : Optional.empty();
    }
}
