package dev.oledsmith.export.driver;

import dev.oledsmith.design.step.Plot;
import dev.oledsmith.design.value.Formula;
import dev.oledsmith.export.source.Width;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.value.Range;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The parts of the runtime that a driver's calls have used so far, and how wide their numbers must be. */
final class Needs {
    private static final int NEAR = 40;

    private final Set<Module> modules = EnumSet.noneOf(Module.class);
    private boolean negativeNumbers;
    private boolean farPlaces;
    private Width number = Width.SHORT;
    private Width product = Width.SHORT;

    /** A file of the C runtime, and the same part of the Java one. */
    enum Module {
        BOX,
        SEGMENT,
        PLOT,
        CHARACTERS,
        TEXT,
        PARAGRAPH;

        private List<Module> includes() {
            return switch (this) {
                case PLOT -> List.of(BOX, SEGMENT);
                case TEXT -> List.of(CHARACTERS);
                case PARAGRAPH -> List.of(BOX, TEXT);
                case BOX, SEGMENT, CHARACTERS -> List.of();
            };
        }
    }

    void use(Module module) {
        modules.add(module);
        module.includes().forEach(this::use);
    }

    void print(Formula shown) {
        number = number.or(Width.of(shown));
        negativeNumbers |= shown.min() < 0;
    }

    /** Notes a box that the runtime works in. Near the panel, places can wrap round at 8 bits and not come into view. */
    void drawIn(Box box, Box canvas) {
        farPlaces |= !canvas.grown(NEAR).contains(box);
    }

    void plot(Plot plot) {
        Range range = plot.series().range();
        product = product.or(Width.holding(
                range.min(), Math.max(range.max(), range.span() * plot.reach().height())));
    }

    List<String> modules() {
        return modules.stream().map(Words::id).toList();
    }

    Map<String, Object> model() {
        Map<String, Object> model = JsonWriter.object(
                "modules",
                modules(),
                "numberType",
                number.cType(),
                "productType",
                product.cType(),
                "negativeNumbers",
                negativeNumbers ? 1 : 0,
                "placeType",
                farPlaces ? "uint16_t" : "uint8_t");
        Stream.of(Module.values()).forEach(module -> model.put("uses_" + Words.id(module), modules.contains(module)));
        return model;
    }
}
