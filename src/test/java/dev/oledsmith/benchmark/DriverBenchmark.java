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
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Measures the benchmark designs' drivers on a simulated Uno, each figure beside the best that a peer has on record. */
public final class DriverBenchmark {
    private DriverBenchmark() {}

    private record PeerFigure(String peer, double figure) {}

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
        List<OvenRun.KeyTime> keys = run.keys();
        reportSize(
                "oven",
                run.net(),
                keys.stream().mapToInt(OvenRun.KeyTime::stackBytes).max().orElseThrow());
        for (OvenRun.Change change : OvenRun.Change.values()) {
            DoubleSummaryStatistics times = keys.stream()
                    .filter(key -> key.change() == change)
                    .mapToDouble(OvenRun.KeyTime::milliseconds)
                    .summaryStatistics();
            row(
                    Words.id(change),
                    "%.1f to %.1f ms | %s",
                    times.getMin(),
                    times.getMax(),
                    timeAgainstPeers("oven", 0, times.getMax()));
        }
    }

    private static void report(String name, ReferenceRun run) throws IOException {
        List<ReferenceRun.Measured> changes = run.changes(false);
        reportSize(
                name,
                run.net(),
                changes.stream()
                        .mapToInt(ReferenceRun.Measured::stackBytes)
                        .max()
                        .orElseThrow());
        FirmwareCost estimate = new FirmwareCosts(Designs.renderer(run.design()))
                .of(UnoBuild.DRIVER)
                .orElseThrow();
        row(
                "estimated",
                "%,d B of flash | %d B of RAM | %d B of stack | slowest update %.1f ms",
                estimate.flash(),
                estimate.staticRam(),
                estimate.stack(),
                estimate.slowestMs());
        row(
                "longest step",
                "%.1f ms",
                run.changes(true).stream()
                        .mapToDouble(ReferenceRun.Measured::longestStep)
                        .max()
                        .orElseThrow());
        for (int i = 0; i < changes.size(); i++) {
            ReferenceRun.Measured one = changes.get(i);
            row(
                    one.change().get("name").asText(),
                    "%.1f ms | %.1f ms in Wire | %d bytes | %s",
                    one.time(),
                    one.busTime(),
                    one.busBytes(),
                    timeAgainstPeers(name, i, one.time()));
        }
    }

    private static void reportSize(String name, SimulatedUno.Size net, int stack) {
        row(
                "`" + name + "`",
                "%,d B of flash, %s | %d B of RAM, %s | %d B of stack",
                net.flash(),
                againstPeers(name, peer -> peer.find("flash"), net.flash(), "%,.0f B"),
                net.ram(),
                againstPeers(name, peer -> peer.find("ram"), net.ram(), "%,.0f B"),
                stack);
    }

    private static String timeAgainstPeers(String name, int change, double ours) {
        return againstPeers(name, peer -> Optional.of(peer.get("ms").items().get(change)), ours, "%.1f ms");
    }

    private static String againstPeers(String name, Function<Json, Optional<Json>> figure, double ours, String format) {
        PeerFigure best = ReferenceDesigns.peers(name).entrySet().stream()
                .flatMap(peer ->
                        figure
                                .apply(peer.getValue())
                                .map(number -> new PeerFigure(peer.getKey(), number.asDouble(0, 1e9)))
                                .stream())
                .min(Comparator.comparingDouble(PeerFigure::figure))
                .orElseThrow();
        return String.format(
                Locale.ROOT, "%.2f of " + format + " (%s)", ours / best.figure(), best.figure(), best.peer());
    }

    private static void row(String what, String format, Object... figures) {
        Report.row(what, String.format(Locale.ROOT, format, figures));
    }
}
