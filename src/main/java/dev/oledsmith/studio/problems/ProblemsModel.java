package dev.oledsmith.studio.problems;

import dev.oledsmith.check.Check;
import dev.oledsmith.check.Checks;
import dev.oledsmith.check.Problem;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.DeviceSettings;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.LatestTask;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.Services;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The design's problems, found again in the background after each edit. */
public final class ProblemsModel {
    private final Editor editor;
    private final Consumer<Notice> notices;
    private final Runnable showList;
    private final ObservableList<ProblemRow> rows = FXCollections.observableArrayList();

    private Consumer<List<Problem>> checkListener = problems -> {};
    private int checkedProject = -1;
    private Box checkedCanvas = Box.EMPTY;

    /** A problem with the words that say where it is. */
    public record ProblemRow(Problem problem, String text) {}

    private record CheckedDesign(Design design, List<ProblemRow> rows) {}

    public ProblemsModel(Editor editor, Services services, Runnable showList) {
        this.editor = editor;
        this.notices = services.notices();
        this.showList = showList;
        var checker = new LatestTask<>(services.ui(), this::show);
        editor.onDesignChanged(() -> {
            Renderer renderer = editor.savedRenderer();
            checker.submit(() -> new CheckedDesign(
                    renderer.design(),
                    Checks.run(renderer).stream()
                            .map(problem -> row(problem, renderer.design()))
                            .toList()));
        });
    }

    public ObservableList<ProblemRow> rows() {
        return rows;
    }

    /** Gives the listener the problems after each check, also when there are none. */
    public void onChecked(Consumer<List<Problem>> listener) {
        checkListener = listener;
    }

    /** Selects the element or shows the screen that a problem is about, and returns whether it is still where it was. */
    public boolean select(Problem problem) {
        Problem.Location location = problem.location();
        if (problem.subject() instanceof Screen screen
                && editor.design().screens().contains(screen)) {
            editor.navigate(state ->
                    state.showing(ScreenId.screen(state.design().screens().indexOf(screen))));
            return true;
        } else if (location == null || !elementAt(editor.design(), location).equals(Optional.of(problem.subject()))) {
            return false;
        }
        editor.navigate(state -> state.showing(location.screen()).selectingPath(location.path()));
        return true;
    }

    /** Adds a problem's check to the ignore list of its element, its screen or the product. */
    public void silence(Problem problem) {
        String id = Words.id(problem.check());
        UnaryOperator<List<String>> adding = ignored ->
                Stream.concat(ignored.stream(), Stream.of(id)).distinct().toList();
        if (Check.ofProduct().contains(id)) {
            DeviceSettings device = editor.design().device();
            editor.apply(
                    "Ignore problem",
                    state -> state.withDesign(
                            state.design().withDevice(device.withIgnore(adding.apply(device.ignore())))));
        } else if (problem.canBeSilenced() && select(problem)) {
            editor.apply(
                    "Ignore problem",
                    state -> problem.subject() instanceof Screen screen
                            ? state.withScreen(screen.withIgnore(adding.apply(screen.ignore())))
                            : state.changingSelected(element -> element.withIgnore(adding.apply(element.ignore()))));
        }
    }

    private void show(CheckedDesign result) {
        if (!result.design().equals(editor.design())) {
            return;
        }
        rows.setAll(result.rows());
        checkListener.accept(rows.stream().map(ProblemRow::problem).toList());
        Box canvas = result.design().panel().canvas();
        var show = new Notice.NoticeButton("Show", showList);
        long missing =
                rows.stream().filter(row -> row.problem().missing() != null).count();
        long outside = rows.stream()
                .filter(row -> row.problem().check() == Check.OFF_PANEL)
                .count();
        boolean justOpened = checkedProject != editor.projectNumber();
        if (justOpened && missing > 0) {
            notices.accept(Notice.warning(
                    Words.counted(missing, "file") + " could not be loaded, so placeholders stand in.", show));
        } else if (!justOpened && !checkedCanvas.equals(canvas) && outside > 0) {
            notices.accept(Notice.warning(
                    Words.counted(outside, "element") + (outside == 1 ? " does" : " do") + " not fit " + canvas.width()
                            + "x" + canvas.height() + ". Nothing was removed.",
                    show));
        }
        checkedCanvas = canvas;
        checkedProject = editor.projectNumber();
    }

    private static ProblemRow row(Problem problem, Design design) {
        return new ProblemRow(
                problem, Words.capitalised(String.valueOf(problem.named(design).getMessage())));
    }

    private static Optional<Element> elementAt(Design design, Problem.Location location) {
        if (!design.screenIds().contains(location.screen())) {
            return Optional.empty();
        }
        List<Element> level = design.screen(location.screen()).elements();
        Optional<Element> found = Optional.empty();
        for (int index : location.path()) {
            found = level.stream().skip(index).findFirst();
            level = found.map(Element::children).orElse(List.of());
        }
        return found;
    }
}
