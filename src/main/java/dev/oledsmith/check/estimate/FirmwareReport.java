package dev.oledsmith.check.estimate;

import dev.oledsmith.design.Board;
import dev.oledsmith.export.cost.FirmwareCosts;
import dev.oledsmith.export.cost.UnoBuild;
import dev.oledsmith.io.JsonWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts the targets' costs into a table or JSON. */
final class FirmwareReport {
    private static final String ROW = "%-17s  %7s  %5s  %5s  %5s  %s";

    private FirmwareReport() {}

    static List<String> lines(FirmwareCosts costs, Board board) {
        List<String> lines =
                new ArrayList<>(List.of(ROW.formatted("Target", "Flash", "RAM", "Heap", "Stack", "Slowest update")));
        List<String> remarks = new ArrayList<>();
        for (UnoBuild build : UnoBuild.values()) {
            costs.refusal(build).ifPresent(reason -> {
                lines.add("%-17s  cannot be exported".formatted(build.title()));
                remarks.add(build.title() + ": " + reason);
            });
            costs.of(build).ifPresent(cost -> {
                Optional<String> misfit = cost.misfit(board);
                lines.add(ROW.formatted(
                        build.title(),
                        grouped(cost.flash()),
                        grouped(cost.staticRam()),
                        grouped(cost.heap()),
                        grouped(cost.stack()),
                        Math.round(cost.slowestMs()) + " ms, "
                                + cost.slowestScreen().replaceAll("\\p{Cc}", " ")
                                + (misfit.isPresent() ? "; will not fit" : "")));
                misfit.ifPresent(needs -> remarks.add(build.title() + ": it " + needs + "."));
            });
        }
        lines.add("These are estimates for an Uno, in bytes beyond a sketch that only starts Wire.");
        lines.addAll(remarks);
        return lines;
    }

    /** A build that cannot be exported is left out. */
    static Map<String, Object> json(FirmwareCosts costs, Board board) {
        List<Map<String, Object>> builds = Stream.of(UnoBuild.values())
                .flatMap(build -> costs.of(build).stream())
                .map(cost -> JsonWriter.object(
                        "build", cost.build(),
                        "targets", cost.build().targets(),
                        "flash", cost.flash(),
                        "data", cost.dataBytes(),
                        "staticRam", cost.staticRam(),
                        "heap", cost.heap(),
                        "stack", cost.stack(),
                        "slowestMilliseconds", Math.round(cost.slowestMs() * 10) / 10.0,
                        "slowestScreen", cost.slowestScreen(),
                        "fits", board.isAvr() ? cost.misfit(board).isEmpty() : null))
                .toList();
        return JsonWriter.object("board", board, "builds", JsonWriter.tall(builds));
    }

    private static String grouped(int bytes) {
        return String.format(Locale.ROOT, "%,d", bytes);
    }
}
