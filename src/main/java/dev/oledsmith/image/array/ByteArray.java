package dev.oledsmith.image.array;

import dev.oledsmith.io.source.Aggregate;
import dev.oledsmith.io.source.SourceVariable;
import java.util.List;
import java.util.stream.IntStream;

/** An array of a source file that could hold pixels. */
final class ByteArray {
    private static final int FEWEST_BYTES = 2;
    private static final int FEWEST_PIXELS_A_SIDE = 4;

    final SourceVariable variable;
    final byte[] data;

    /** The bytes of each inner list, if it is a list of lists; else of all. */
    final int frameLength;

    /** The bytes that each number stands for. */
    final int elementBytes;

    final Clues clues = new Clues();

    private ByteArray(SourceVariable variable, int elementBytes, byte[] data) {
        this.variable = variable;
        this.elementBytes = elementBytes;
        this.data = data;
        int rows = Math.max(
                variable.value().size(),
                variable.dimensions().isEmpty() ? 0 : variable.dimensions().get(0));
        long declared =
                variable.dimensions().stream().skip(1).mapToLong(side -> side).reduce(elementBytes, (a, b) -> a * b);
        long each = variable.dimensions().size() > 1 && declared > 0
                ? declared
                : variable.value().get(0) instanceof Aggregate ? data.length / rows : data.length;
        this.frameLength = each > 0 && data.length % each == 0 ? (int) each : data.length;
    }

    /** Returns none for a variable with names, real numbers or text in it, and several for a dict or a ragged list. */
    static List<ByteArray> in(SourceVariable variable) {
        Aggregate value = variable.value();
        if (!value.isNumeric() || value.size() == 0 || variable.type().matches("float|double|String")) {
            return List.of();
        }
        boolean ragged = variable.dimensions().size() < 2
                && value.items().stream().allMatch(Aggregate.class::isInstance)
                && (!value.label(0).isEmpty()
                        || value.items().stream()
                                        .map(row -> ((Aggregate) row).size())
                                        .distinct()
                                        .count()
                                > 1);
        if (ragged) {
            return IntStream.range(0, value.size())
                    .mapToObj(i -> variable.part(
                            i, variable.name() + "_" + (value.label(i).isEmpty() ? i : value.label(i))))
                    .flatMap(part -> in(part).stream())
                    .toList();
        }
        int bytes = variable.isWithin(Byte.MIN_VALUE, 0xFF)
                ? 1
                : variable.elementBits() > Byte.SIZE
                        ? variable.elementBits() / Byte.SIZE
                        : variable.elementBits() == 0 && variable.isWithin(0, 0xFFFF) ? 2 : 0;
        if (bytes == 0 || variable.length() * bytes < FEWEST_BYTES) {
            return List.of();
        }
        var array = new ByteArray(variable, bytes, variable.bytes(bytes));
        array.findPixelGrid();
        return List.of(array);
    }

    String name() {
        return variable.name();
    }

    /** Rows of zeros and ones are a picture with a number for each pixel. */
    private void findPixelGrid() {
        int rows = data.length / frameLength;
        if (Math.min(rows, frameLength) >= FEWEST_PIXELS_A_SIDE
                && variable.dimensions().size() < 3
                && variable.isWithin(0, 1)
                && IntStream.range(0, data.length).filter(i -> data[i] != 0).count() * 8 >= data.length) {
            for (int i = 0; i < data.length; i++) {
                data[i] = (byte) -data[i];
            }
            clues.size(frameLength, rows, Clues.Trust.HINT, "its dimensions");
            clues.layout(ArrayLayout.GREY, Clues.Trust.CERTAIN, "it has only zeros and ones");
        }
    }
}
