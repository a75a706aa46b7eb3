package dev.oledsmith.studio.problems;

import atlantafx.base.theme.Styles;
import dev.oledsmith.check.Problem;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.io.Words;
import dev.oledsmith.studio.assets.Importer;
import dev.oledsmith.studio.fonts.FallbackOffers;
import dev.oledsmith.studio.widgets.ListRows;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;

/** The design's problems. Choosing one selects its element; opening one that is about a missing file relinks it. */
public final class ProblemList extends ListView<ProblemsModel.ProblemRow> {
    private final ProblemsModel model;
    private final Importer importer;
    private final FallbackOffers fallbacks;

    public ProblemList(ProblemsModel model, Importer importer, FallbackOffers fallbacks) {
        super(model.rows());
        this.model = model;
        this.importer = importer;
        this.fallbacks = fallbacks;
        setId("problems");
        setAccessibleText("Problems");
        setPlaceholder(Widgets.label("No problems.", Styles.TEXT_MUTED));
        setCellFactory(list -> Widgets.cell(ProblemsModel.ProblemRow::text, this::row));
        Runnable select = () -> selected().ifPresent(model::select);
        setOnMouseClicked(event -> select.run());
        setOnKeyReleased(event -> {
            if (event.getCode().isNavigationKey() || event.getCode() == KeyCode.ENTER) {
                select.run();
            }
        });
        ListRows.onOpen(this, () -> selected().map(Problem::missing).ifPresent(importer::relink));
    }

    private Optional<Problem> selected() {
        return Optional.ofNullable(getSelectionModel().getSelectedItem()).map(ProblemsModel.ProblemRow::problem);
    }

    private Node row(ProblemsModel.ProblemRow row) {
        Problem problem = row.problem();
        var text = new Label(row.text(), Widgets.icon(problem.isError() ? "alert-circle-outline" : "alert-outline"));
        text.getStyleClass().add("severity-" + Words.id(problem.severity()));
        var box = new HBox(Widgets.named(text, row.text()), Widgets.spacer());
        box.getStyleClass().add("asset-row");
        Reference missing = problem.missing();
        if (missing != null) {
            var relink = new Button("Relink…");
            relink.setMinWidth(USE_PREF_SIZE);
            relink.setOnAction(event -> importer.relink(missing));
            box.getChildren().add(relink);
        }
        FallbackOffers.fontOf(problem).ifPresent(font -> {
            var fallback = new Button("Add Fallback…");
            fallback.setMinWidth(USE_PREF_SIZE);
            fallback.setOnAction(event -> fallbacks.choose(font));
            box.getChildren().add(fallback);
        });
        if (problem.canBeSilenced()) {
            Button ignore = Widgets.explained(new Button("Ignore"), "Silence this check here");
            ignore.setMinWidth(USE_PREF_SIZE);
            ignore.setOnAction(event -> model.silence(problem));
            box.getChildren().add(ignore);
        }
        return box;
    }
}
