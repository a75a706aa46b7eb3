package dev.oledsmith.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.io.Words;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.PastLimits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Times refusals at the limits, and growth below them, under a 256 MB heap. */
public final class LimitsBenchmark {
    private LimitsBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "benchmark");
        for (PastLimits input : PastLimits.values()) {
            Object[] command = launcher(input.command(folder));
            long start = System.nanoTime();
            Outside.Result result = Outside.attempt(new ProcessBuilder(), new byte[0], command);
            Report.row("Refusing " + Words.id(input), Report.time((System.nanoTime() - start) / 1e6));
            assertThat(result.errors()).contains(input.limit());
        }
        Map<String, Object[]> commands = new LinkedHashMap<>();
        Path out = folder.resolve("out.bin");
        for (int scale : List.of(1, 10, 100)) {
            Path project = Designs.write(folder.resolve(scale + ".json"), PastLimits.project(10 * scale, 50));
            commands.put(
                    Words.counted(10L * scale, "screen") + " of 50 elements to C",
                    launcher("export", project, "--target", "c", "-o", folder.resolve("c" + scale)));
        }
        for (int scale : List.of(1, 10, 100)) {
            Path font = Designs.write(folder.resolve(scale + ".bdf"), PastLimits.font(500 * scale, 16));
            commands.put(
                    Words.counted(500L * scale, "glyph") + " to BDF",
                    launcher("font", font, "--format", "bdf", "-o", out));
        }
        for (int scale : List.of(1, 10, 100)) {
            Path trace = Designs.write(
                    folder.resolve(scale + ".i2c"), ("78 40" + " 5A".repeat(31) + "\n").repeat(1000 * scale));
            commands.put(
                    Words.counted(1000L * scale, "transfer") + " replayed",
                    launcher("replay", trace, "--panel", "gdo0084b", "-o", out));
        }
        addJobs(commands, "Huge polygons", Designs.write(folder.resolve("polygons.json"), HugeShapes.polygons()));
        addJobs(commands, "Other huge shapes", Designs.write(folder.resolve("shapes.json"), HugeShapes.others()));
        Processes.compare(folder, commands, 3);
    }

    private static void addJobs(Map<String, Object[]> commands, String name, Path project) {
        commands.put(name + " rendered", launcher("render", project, "-o", project + ".bin"));
        commands.put(name + " checked", launcher("check", project));
        for (String target : List.of("c-driver", "u8g2")) {
            commands.put(
                    name + " to " + target,
                    launcher("export", project, "--target", target, "-o", project + "-" + target));
        }
    }

    private static Object[] launcher(Object... arguments) {
        return Stream.concat(Stream.of("env", "JAVA_OPTS=-Xmx256m", "./oledsmith"), Stream.of(arguments))
                .toArray();
    }
}
