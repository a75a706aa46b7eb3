package dev.oledsmith.benchmark;

import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.testing.Designs;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Screens of shapes that reach to the limit of coordinates, far beyond the panel. */
final class HugeShapes {
    private static final int FARTHEST = 4096;
    private static final int COUNT = 300;
    private static final String LOGO = "\"images\": {\"logo\": {\"rows\": [\"#.#\", \".#.\", \"##.\"]}},";

    private final Random random = new Random(1);

    private HugeShapes() {}

    /** Each has 1,000 points. */
    static String polygons() {
        return Designs.text("", repeated(COUNT, new HugeShapes()::polygon));
    }

    /** Lines, ellipses, arcs, rectangles and stretched pictures, as many of each as there are polygons. */
    static String others() {
        return Designs.text(LOGO, repeated(COUNT, new HugeShapes()::oneOfEach));
    }

    private String polygon() {
        return element(
                "polygon",
                "\"points\": [" + repeated(1000, () -> "[" + coordinate() + "," + coordinate() + "]") + "]" + fill());
    }

    private String oneOfEach() {
        return String.join(
                ",",
                element(
                        "line",
                        "\"x1\": " + coordinate() + ", \"y1\": -4096, \"x2\": " + coordinate() + ", \"y2\": 4096"),
                element("ellipse", box() + fill()),
                element("arc", box() + fill() + ", \"sweep\": " + random.nextInt(360)),
                element("rect", box() + fill() + ", \"radius\": " + random.nextInt(FARTHEST)),
                element("image", box() + ", \"image\": \"logo\""));
    }

    private String element(String type, String keys) {
        return "{\"type\": \"" + type + "\", " + keys + ", \"ink\": \"" + oneOf(Ink.values()) + "\"}";
    }

    private String box() {
        return "\"x\": " + -random.nextInt(FARTHEST) + ", \"y\": " + -random.nextInt(FARTHEST)
                + ", \"width\": 4096, \"height\": 4096";
    }

    private String fill() {
        return ", \"fill\": " + random.nextBoolean() + ", \"pattern\": \"" + oneOf(FillPattern.values()) + "\"";
    }

    private int coordinate() {
        return random.nextInt(-FARTHEST, FARTHEST + 1);
    }

    private String oneOf(Enum<?>[] choices) {
        return Words.id(choices[random.nextInt(choices.length)]);
    }

    private static String repeated(int count, Supplier<String> item) {
        return Stream.generate(item).limit(count).collect(Collectors.joining(","));
    }
}
