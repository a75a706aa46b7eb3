package dev.oledsmith.benchmark;

import dev.oledsmith.io.InputFiles;
import dev.oledsmith.testing.Outside;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Times whole processes in turn, so that they share the machine's moods. */
final class Processes {
    private Processes() {}

    /** Reports each command's median time and its peak memory. */
    static void compare(Path folder, Map<String, Object[]> commands, int rounds) {
        Map<String, List<Double>> times = new HashMap<>();
        Map<String, List<Double>> processorTimes = new HashMap<>();
        Map<String, Integer> peaks = new HashMap<>();
        for (int round = 0; round < rounds; round++) {
            commands.forEach((name, command) -> {
                long start = System.nanoTime();
                peaks.merge(name, run(folder, command), Math::max);
                times.computeIfAbsent(name, unused -> new ArrayList<>()).add((System.nanoTime() - start) / 1e6);
                String[] usage = usage(folder);
                processorTimes
                        .computeIfAbsent(name, unused -> new ArrayList<>())
                        .add(1000 * (Double.parseDouble(usage[1]) + Double.parseDouble(usage[2])));
            });
        }
        commands.keySet()
                .forEach(name -> Report.row(
                        name,
                        Report.time(Report.percentile(times.get(name), 50)) + ", "
                                + Report.time(Report.percentile(processorTimes.get(name), 50)) + " of CPU, "
                                + peaks.get(name) / 1000 + " MB"));
    }

    /** Returns the peak resident size in kilobytes. */
    static int run(Path folder, Object... command) {
        Path peak = folder.resolve("peak");
        Outside.run(
                Path.of("."),
                Stream.concat(Stream.of("/usr/bin/time", "-f", "%M %U %S", "-o", peak), Stream.of(command))
                        .toArray());
        return Integer.parseInt(usage(folder)[0]);
    }

    /** Returns the last run's peak, and its seconds in user and in system code. */
    private static String[] usage(Path folder) {
        return InputFiles.asciiText(InputFiles.bytes(folder.resolve("peak"), 1))
                .strip()
                .split(" ", -1);
    }
}
