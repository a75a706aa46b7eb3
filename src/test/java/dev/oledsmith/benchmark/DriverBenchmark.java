package dev.oledsmith.benchmark;

import dev.oledsmith.export.cost.FirmwareCost;
import dev.oledsmith.export.cost.FirmwareCosts;
import dev.oledsmith.export.cost.UnoBuild;
import dev.oledsmith.export.driver.OvenRun;
import dev.oledsmith.export.driver.ReferenceRun;
import dev.oledsmith.io.Json;
import dev.oledsmith.io.Words;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.ReferenceDesigns;
import dev.oledsmith.testing.SimulatedUno;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Measures the reference designs' drivers on a simulated Uno, beside the time that their bytes take inside Wire. */
public final class DriverBenchmark {
    private DriverBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "benchmark");

        List<String> all = Stream.concat(ReferenceDesigns.NAMES.stream(), Stream.of("oven"))
                .toList();
        for (String name : args.length > 0 ? List.of(args) : all) {
            if (name.equals("oven")) {
                reportOven(new OvenRun(folder.resolve(name)));
            } else {
                report(name, ReferenceRun.of(name, folder));
            }
        }
    }

    private static void reportOven(OvenRun run) throws IOException {
        SimulatedUno.Size net = run.net();
        List<OvenRun.KeyTime> keys = run.keys();
        int stack = keys.stream().mapToInt(OvenRun.KeyTime::stackBytes).max().orElseThrow();
        Report.row(
                "`oven`",
                String.format(
                        Locale.ROOT, "%,d B of flash | %d B of RAM | %d B of stack", net.flash(), net.ram(), stack));
        for (OvenRun.Change change : OvenRun.Change.values()) {
            DoubleSummaryStatistics times = keys.stream()
                    .filter(key -> key.change() == change)
                    .mapToDouble(OvenRun.KeyTime::milliseconds)
                    .summaryStatistics();
            Report.row(Words.id(change), String.format(Locale.ROOT, "%.1f to %.1f ms", times.getMin(), times.getMax()));
        }
    }

    private static void report(String name, ReferenceRun run) throws IOException {
        SimulatedUno.Size net = run.net();
        List<ReferenceRun.Measured> changes = run.changes(false);
        Report.row(
                "`" + name + "`",
                String.format(
                        Locale.ROOT,
                        "%,d B of flash, %.2f of U8g2's | %d B of RAM | %d B of stack | longest step %.1f ms",
                        net.flash(),
                        net.flash() / number(run.steps().get("flash"), "u8g2"),
                        net.ram(),
                        changes.stream()
                                .mapToInt(ReferenceRun.Measured::stackBytes)
                                .max()
                                .orElseThrow(),
                        run.changes(true).stream()
                                .mapToDouble(ReferenceRun.Measured::longestStep)
                                .max()
                                .orElseThrow()));
        FirmwareCost estimate = new FirmwareCosts(Designs.renderer(run.design()))
                .of(UnoBuild.DRIVER)
                .orElseThrow();
        Report.row(
                "estimated",
                String.format(
                        Locale.ROOT,
                        "%,d B of flash | %d B of RAM | %d B of stack | slowest update %.1f ms, measured %.1f ms",
                        estimate.flash(),
                        estimate.staticRam(),
                        estimate.stack(),
                        estimate.slowestMs(),
                        changes.stream()
                                .mapToDouble(ReferenceRun.Measured::time)
                                .max()
                                .orElseThrow()));
        for (ReferenceRun.Measured one : changes) {
            double target = Math.min(1.5 * number(one.change(), "floor_ms") + 5, number(one.change(), "adafruit_ms"));
            Report.row(
                    one.change().get("name").asText(),
                    String.format(
                            Locale.ROOT,
                            "%.2f ms | %.1f ms in Wire | %d bytes | target %.1f ms%s",
                            one.time(),
                            one.busTime(),
                            one.busBytes(),
                            target,
                            one.time() > target ? ": missed" : ""));
        }
    }

    private static double number(Json json, String key) {
        return json.get(key).asDouble(0, 1e9);
    }
}
