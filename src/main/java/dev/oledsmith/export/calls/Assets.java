package dev.oledsmith.export.calls;

import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The constants that the functions refer to. Each is stored once, and named after the first layer that needs it. */
final class Assets {
    private static final int LARGEST_ON_AVR = 32_767;

    private final Toolkit toolkit;
    private final Identifiers names;
    private final Map<String, Map<Object, Map<String, Object>>> byKind = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private String layer = "";

    Assets(Toolkit toolkit, Identifiers names) {
        this.toolkit = toolkit;
        this.names = names;
    }

    void nameAfter(String layerName) {
        layer = layerName;
    }

    String bitmap(Bitmap pixels) {
        return stored("bitmap", pixels, () -> packed(pixels));
    }

    String frames(List<Bitmap> frames) {
        return stored("frames", frames, () -> {
            int size = toolkit.bitmapLayout()
                    .size(frames.get(0).width(), frames.get(0).height());
            if (toolkit.language() == Language.C && size * frames.size() > LARGEST_ON_AVR) {
                notes.add("the frames of " + Words.quoted(layer) + " take "
                        + Words.counted((long) size * frames.size(), "byte")
                        + ", which is too much for one array on AVR.");
            }
            return JsonWriter.object(
                    "size",
                    size,
                    "count",
                    frames.size(),
                    "each",
                    frames.stream().map(this::packed).toList());
        });
    }

    String table(List<Integer> numbers) {
        return stored("table", numbers, () -> numbered(numbers));
    }

    String ends(List<Integer> milliseconds) {
        return stored("ends", milliseconds, () -> numbered(milliseconds));
    }

    String labels(List<String> literals) {
        return stored("labels", literals, () -> JsonWriter.object("literals", literals));
    }

    String style(Map<String, Object> fields) {
        return stored("style", fields, () -> new HashMap<>(fields));
    }

    /** Returns a list for each kind of constant, under the kind's name. */
    Map<String, Object> model() {
        Map<String, Object> model = new HashMap<>();
        byKind.forEach((kind, stored) -> model.put(kind, List.copyOf(stored.values())));
        return model;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    private Map<String, Object> packed(Bitmap pixels) {
        return JsonWriter.object(
                "width",
                pixels.width(),
                "height",
                pixels.height(),
                "lines",
                toolkit.language().byteLines(toolkit.bitmapLayout().pack(pixels)));
    }

    private static Map<String, Object> numbered(List<Integer> numbers) {
        return JsonWriter.object(
                "lines",
                IntStream.iterate(0, at -> at < numbers.size(), at -> at + 16)
                        .mapToObj(at -> SourceText.list(
                                        numbers.stream().skip(at).limit(16).mapToInt(Integer::intValue)) + ",")
                        .toList());
    }

    private String stored(String kind, Object content, Supplier<Map<String, Object>> data) {
        Object symbol = byKind.computeIfAbsent(kind, key -> new LinkedHashMap<>())
                .computeIfAbsent(content, key -> {
                    Map<String, Object> model = data.get();
                    model.put("symbol", names.claim(kind + "_of " + layer, kind));
                    return model;
                })
                .get("symbol");
        return (toolkit.language() == Language.PYTHON ? "assets." : "") + symbol;
    }
}
