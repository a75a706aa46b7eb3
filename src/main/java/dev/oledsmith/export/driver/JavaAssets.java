package dev.oledsmith.export.driver;

import dev.oledsmith.device.Assets;
import dev.oledsmith.export.font.Face;
import dev.oledsmith.export.font.FaceSubsets;
import dev.oledsmith.export.source.Base64Constant;
import dev.oledsmith.export.source.Bytes;
import dev.oledsmith.export.source.Constants;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.pixel.Sprite;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the data that {@link Assets} reads. Each method returns the name of a table; equal ones are stored once. */
final class JavaAssets {
    private final Bytes data = new Bytes();
    private final Map<ByteBuffer, Integer> offsets = new HashMap<>();
    private final Map<Integer, NamedOffset> tables = new LinkedHashMap<>();
    private final Map<Face, String> fonts = new HashMap<>();
    private final Identifiers names = new Identifiers();

    record NamedOffset(String name, int offset) {}

    List<NamedOffset> tables() {
        return List.copyOf(tables.values());
    }

    Base64Constant data() {
        return Base64Constant.of(data.toArray());
    }

    int bytes() {
        return data.size();
    }

    String numbers(String asset, List<Integer> numbers) {
        return table("numbers", asset, IntStream.range(0, numbers.size()), numbers::get);
    }

    /** Gives the index of the frame that shows at a time. */
    String times(String asset, List<Integer> ends) {
        IntStream starts = IntStream.range(0, ends.size()).map(i -> i == 0 ? 0 : ends.get(i - 1));
        return table("times", asset, starts, start -> ends.indexOf(start) + 1);
    }

    String set(String asset, BitSet members) {
        IntStream edges = IntStream.rangeClosed(0, members.length())
                .filter(at -> at == 0 || members.get(at) != members.get(at - 1));
        return table("set", asset, edges, at -> members.get(at) ? 1 : 0);
    }

    String labels(String asset, List<String> labels) {
        return table("labels", asset, IntStream.range(0, labels.size()), index -> {
            String words = labels.get(index);
            ByteBuffer label = ByteBuffer.allocate(4 + 2 * words.length()).putInt(words.length());
            words.chars().forEach(unit -> label.putChar((char) unit));
            return store(label.array());
        });
    }

    String frames(String asset, List<Shape> frames, Box canvas) {
        return table("frames", asset, IntStream.range(0, frames.size()), index -> {
            Raster shown = frames.get(index).within(canvas);
            return sprite(
                    new Sprite(shown.toBitmap(), shown.clip().x(), shown.clip().y()), 0);
        });
    }

    String font(FaceSubsets.FaceSubset font) {
        return fonts.computeIfAbsent(
                font.face(),
                face -> table(
                        "font",
                        face.title(),
                        font.characters().stream(),
                        character -> sprite(font.pixels(character), font.advance(character))));
    }

    String rows(String asset, int[][] rows) {
        int[] numbers = IntStream.concat(
                        IntStream.of(rows.length),
                        Stream.of(rows)
                                .flatMapToInt(row -> IntStream.concat(IntStream.of(row.length), IntStream.of(row))))
                .toArray();
        ByteBuffer bytes = ByteBuffer.allocate(4 * numbers.length);
        bytes.asIntBuffer().put(numbers);
        return named("table", asset, bytes.array());
    }

    private int sprite(Sprite sprite, int advance) {
        Box box = sprite.bounds();
        byte[] pixels = Layout.STREAM.pack(sprite.bitmap());
        ByteBuffer bytes = ByteBuffer.allocate(10 + pixels.length);
        IntStream.of(advance, box.x(), box.y(), box.width(), box.height())
                .forEach(metric -> bytes.putShort((short) metric));
        bytes.put(pixels);
        return store(bytes.array());
    }

    private String table(String kind, String asset, IntStream keys, IntUnaryOperator numberOf) {
        int[] all = keys.toArray();
        ByteBuffer table = ByteBuffer.allocate(4 + 8 * all.length);
        table.putInt(all.length);
        IntStream.of(all).forEach(key -> table.putInt(key).putInt(numberOf.applyAsInt(key)));
        return named(kind, asset, table.array());
    }

    private String named(String kind, String asset, byte[] table) {
        // The mark at the end keeps the name apart from the constants of options.
        return tables.computeIfAbsent(
                        store(table),
                        at -> new NamedOffset(Words.upper(names.claim(kind + " " + asset, kind)) + "_", at))
                .name();
    }

    private int store(byte[] bytes) {
        return offsets.computeIfAbsent(ByteBuffer.wrap(bytes), unseen -> {
            Constants.requireWithinLimit(data.add(bytes).size());
            return data.size() - bytes.length;
        });
    }
}
