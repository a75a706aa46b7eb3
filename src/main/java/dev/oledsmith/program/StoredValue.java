package dev.oledsmith.program;

import dev.oledsmith.device.SettingsCodec;
import dev.oledsmith.io.UserException;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.Scalar;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * A value among the saved settings, as {@link SettingsCodec} needs it.
 *
 * @param index its place among all values
 * @param optionKeys what stands for each of an enum's options
 */
public record StoredValue(String name, int key, int index, Range range, List<Integer> optionKeys) {
    public static List<StoredValue> of(Program program) {
        List<String> names = List.copyOf(program.values().keySet());
        List<StoredValue> stored = new ArrayList<>();
        program.values().forEach((name, value) -> {
            if (program.settingsOf(name).stored()) {
                List<String> options = value instanceof ChoiceValue choice ? choice.options() : List.of();
                stored.add(new StoredValue(
                        name,
                        key((options.isEmpty() ? "number " : "enum ") + name),
                        names.indexOf(name),
                        ((Scalar) value).range(),
                        distinct(options.stream().map(StoredValue::key).toList())));
            }
        });
        distinct(stored.stream().map(StoredValue::key).toList());
        return stored;
    }

    public static int[][] table(Program program) {
        return of(program).stream().map(StoredValue::row).toArray(int[][]::new);
    }

    private int[] row() {
        return IntStream.concat(
                        IntStream.of(key, index, range.decimals(), range.min(), range.max()),
                        optionKeys.stream().mapToInt(Integer::intValue))
                .toArray();
    }

    /** Saved settings hold these, so it must never change. It is above 0, and fits MicroPython's small integers. */
    private static int key(String name) {
        var crc = new CRC32();
        crc.update(Normalizer.normalize(name, Normalizer.Form.NFC).getBytes(StandardCharsets.UTF_8));
        return (int) (crc.getValue() % 0x3FFF_FFFF) + 1;
    }

    private static List<Integer> distinct(List<Integer> keys) {
        if (Set.copyOf(keys).size() < keys.size()) {
            throw new UserException("two stored values or options have the same checksum", "Rename the newer one.");
        }
        return keys;
    }
}
