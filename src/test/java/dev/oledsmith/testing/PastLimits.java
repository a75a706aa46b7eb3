package dev.oledsmith.testing;

import dev.oledsmith.io.AtomicFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Inputs that are each just past one of the stated limits, made as costly as they can be below the others. */
public enum PastLimits {
    PROJECT_SIZE("32 MiB", () -> " ".repeat(33 << 20)),
    JSON_VALUES("2,000,000 values", () -> "[" + "{\"Ж\":0},".repeat(3_000_000) + "]"),
    KEYS(
            "200,000 keys",
            () -> IntStream.range(0, 1_900_000)
                    .mapToObj(i -> "k" + i + ":1")
                    .collect(Collectors.joining(",", "{", "}"))),
    NESTING("100 levels", () -> "[".repeat(30 << 20)),
    ELEMENTS("200,000 elements", () -> project(101, 2000)),
    ELEMENTS_ON_A_SCREEN("20,000 elements", () -> project(1, 330_000)),
    SCREENS("2,000 screens", () -> project(100_000, 1)),
    COORDINATE("4096", () -> Designs.text("", "{type: 'line', x1: 0, y1: 0, x2: 2000000000, y2: 9}")),
    TEXT("10,000", () -> Designs.text("", "{type: 'text', x: 0, y: 0, text: '" + "Ж".repeat(15 << 20) + "'}")),
    GLYPHS("200,000 glyphs", () -> font(900_000, 1)),
    GLYPH_PIXELS("128,000,000 pixels", () -> font(900_000, 512)),
    CONDITIONS("100 deep", () -> "#if 1\n".repeat(200_000) + "int a = 1;".repeat(100_000)),
    TRANSFERS("1,000,000 transfers", () -> "78 00 AE\n".repeat(3_000_000)),
    PICTURE("64,000,000 pixels", () -> "P4 16000 16000\n");

    private final String limit;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Supplier<String> content;

    PastLimits(String limit, Supplier<String> content) {
        this.limit = limit;
        this.content = content;
    }

    /** Returns the words that the refusal must have. */
    public String limit() {
        return limit;
    }

    /** Writes the input, and returns the arguments of the command that reads it. */
    public Object[] command(Path folder) {
        Path file = folder.resolve("input");
        AtomicFiles.writeUnsynced(file, content.get().getBytes(StandardCharsets.UTF_8));
        Path out = folder.resolve("out.bin");
        return switch (this) {
            case GLYPHS, GLYPH_PIXELS, CONDITIONS -> new Object[] {"font", file, "--format", "bdf", "-o", out};
            case TRANSFERS -> new Object[] {"replay", file, "--panel", "gdo0084b", "-o", out};
            case PICTURE -> new Object[] {"image", file, "-o", out};
            default -> new Object[] {"render", file, "-o", out};
        };
    }

    public static String project(int screens, int elementsEach) {
        String elements = IntStream.range(0, elementsEach)
                .mapToObj(i -> "{type: 'rect', x: " + i % 120 + ", y: " + i % 59 + ", width: 4, height: 4}")
                .collect(Collectors.joining(",\n"));
        return IntStream.range(0, screens)
                .mapToObj(i -> "{name: 's" + i + "', elements: [" + elements + "]}")
                .collect(Collectors.joining(",\n", "{format: 1, panel: 'ssd1306-128x64', screens: [", "]}"));
    }

    public static String font(int glyphs, int side) {
        return IntStream.range(0, glyphs)
                .mapToObj(i -> "STARTCHAR\nENCODING " + (32 + i) + "\nBITMAP\n80\nENDCHAR\n")
                .collect(Collectors.joining(
                        "", "STARTFONT 2.1\nFONTBOUNDINGBOX " + side + " " + side + " 0 0\n", "ENDFONT\n"));
    }
}
