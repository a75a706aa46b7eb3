package dev.oledsmith.studio.export;

import atlantafx.base.theme.Styles;
import dev.oledsmith.design.Board;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.cost.FirmwareCost;
import dev.oledsmith.export.cost.FirmwareCosts;
import dev.oledsmith.export.cost.UnoBuild;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.document.LatestTask;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;

/** Each target's flash, RAM and slowest update on an Uno. The figures are worked out in the background. */
final class CostTable extends GridPane {
    private static final List<String> HEADINGS =
            List.of("Estimates for an Uno", "Flash, bytes", "RAM, bytes", "Slowest update", "");
    private static final int FIGURE_WIDTH = 96;

    private final Map<UnoBuild, List<Label>> rows = new EnumMap<>(UnoBuild.class);

    /** The cells that follow a build's name, and what to say of them. */
    private record CostRow(List<String> cells, String remark) {}

    CostTable(Renderer renderer, Executor ui) {
        setId("costs");
        addLine(HEADINGS).forEach(heading -> heading.getStyleClass().add("section-title"));
        for (UnoBuild build : UnoBuild.values()) {
            List<Label> cells = addLine(List.of(build.title(), "…", "…", "…", ""));
            cells.get(1).setId("flash-" + Words.id(build));
            cells.get(cells.size() - 1).getStyleClass().add(Styles.WARNING);
            rows.put(build, cells);
        }
        Label note = Widgets.label(
                "Beyond a sketch that only starts Wire. RAM includes the heap and the stack.",
                Styles.TEXT_MUTED,
                Styles.TEXT_SMALL);
        add(note, 0, getRowCount(), HEADINGS.size(), 1);
        new LatestTask<>(ui, this::show).submit(() -> estimate(renderer));
    }

    void highlight(Target target) {
        rows.forEach((build, cells) -> cells.forEach(cell -> cell.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("chosen"), build.targets().contains(target.id()))));
    }

    private List<Label> addLine(List<String> texts) {
        List<Label> cells = texts.stream().map(Label::new).toList();
        for (Label figure : cells.subList(1, cells.size())) {
            figure.setMinWidth(FIGURE_WIDTH);
            figure.setMaxWidth(Double.MAX_VALUE);
            figure.setAlignment(Pos.CENTER_RIGHT);
        }
        addRow(getRowCount(), cells.toArray(Node[]::new));
        return cells;
    }

    private void show(Map<UnoBuild, CostRow> found) {
        rows.forEach((build, labels) -> {
            CostRow row = Objects.requireNonNull(found.get(build));
            for (int i = 0; i < row.cells().size(); i++) {
                Widgets.explained(labels.get(i + 1), row.remark())
                        .setText(row.cells().get(i));
            }
        });
    }

    private static Map<UnoBuild, CostRow> estimate(Renderer renderer) {
        Optional<String> error = Exporter.firstError(renderer).map(Throwable::getMessage);
        var costs = new FirmwareCosts(renderer);
        return Stream.of(UnoBuild.values())
                .collect(Collectors.toMap(
                        build -> build,
                        build -> error.or(() -> costs.refusal(build))
                                .map(reason -> new CostRow(List.of("–", "–", "–", "Cannot export"), reason))
                                .orElseGet(() -> row(
                                        costs.of(build).orElseThrow(),
                                        renderer.design().device().board()))));
    }

    private static CostRow row(FirmwareCost cost, Board board) {
        Optional<String> misfit = cost.misfit(board);
        return new CostRow(
                List.of(
                        String.format(Locale.ROOT, "%,d", cost.flash()),
                        String.format(Locale.ROOT, "%,d", cost.staticRam() + cost.heap() + cost.stack()),
                        Math.round(cost.slowestMs()) + " ms",
                        misfit.isPresent() ? "Will not fit" : ""),
                misfit.map(needs -> "It " + needs + ". ").orElse("") + "The slowest screen is "
                        + Words.quoted(cost.slowestScreen()) + ".");
    }
}
