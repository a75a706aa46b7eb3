package dev.oledsmith.export.driver;

import dev.oledsmith.design.value.Formula;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.value.SeriesValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One screen's two functions: drawing a strip, and marking where two sets of values may differ. */
final class ScreenCode {
    private final StepCalls.Context context;
    private final int slack;
    private final List<Object> blocks = new ArrayList<>();
    private final Map<Watch, List<Box>> watched = new LinkedHashMap<>();
    private boolean usesStencil;
    private boolean usesLine;
    private boolean moves;

    /** What a step depends on: the same number before and after, or a field that is an array. */
    private record Watch(String now, String before, boolean isArray, String count) {}

    /** {@code slack} is how many pixels the picture may be shifted by. */
    ScreenCode(StepCalls.Context context, int slack) {
        this.context = context;
        this.slack = slack;
    }

    void add(Composition.LiveStep live) {
        var calls = new StepCalls(context, live.label(), live.step());
        Map<String, Object> block = area(context.space().cells(live.reach(), 0));
        block.putAll(JsonWriter.object(
                "label", SourceText.comment(live.label()),
                "tests",
                        live.comparisons().stream()
                                .map(context.state().expressions()::test)
                                .toList(),
                "calls", calls.calls()));
        blocks.add(block);
        usesStencil |= calls.usesStencil();
        usesLine |= calls.usesLine();
        Box cells = context.space().cells(live.reach(), slack);
        Stream.concat(
                        Stream.concat(live.comparisons().stream(), calls.formulas().stream())
                                .flatMap(this::watches),
                        calls.arrays().stream().map(this::watch))
                .forEach(watch -> addArea(watched.computeIfAbsent(watch, unseen -> new ArrayList<>()), cells));
    }

    /** Tells whether it depends on the time. */
    boolean moves() {
        return moves;
    }

    Map<String, Object> model() {
        List<Object> changes = new ArrayList<>();
        watched.forEach((watch, areas) -> changes.add(JsonWriter.object(
                "now", watch.now(),
                "before", watch.before(),
                "isArray", watch.isArray(),
                "counts", watch.count().isEmpty() ? List.of() : List.of(watch.count()),
                "areas", areas.stream().map(ScreenCode::area).toList())));
        return JsonWriter.object(
                "blocks",
                blocks,
                "changes",
                changes,
                "isLive",
                !changes.isEmpty(),
                "usesStencil",
                usesStencil,
                "usesLine",
                usesLine);
    }

    /** The time changes at every tick, so what is watched is the frame or the position that follows from it. */
    private Stream<Watch> watches(Formula formula) {
        boolean timed = formula.leaves().anyMatch(Formula.Time.class::isInstance);
        moves |= timed;
        return (timed ? Stream.of(formula) : formula.leaves())
                .map(part -> new Watch(
                        context.state().expressions().number(part),
                        before().expressions().number(part),
                        false,
                        ""));
    }

    private Watch watch(String array) {
        Fields fields = context.state().fields();
        String field = fields.field(array);
        return new Watch(
                context.state().member(field),
                before().member(field),
                true,
                fields.value(array) instanceof SeriesValue ? fields.count(array) : "");
    }

    private DriverState before() {
        DriverState state = context.state();
        return new DriverState("old", state.language(), state.fields(), state.tables());
    }

    /** Areas are joined where that adds no cell to look at. */
    private static void addArea(List<Box> areas, Box added) {
        Optional<Box> partner = areas.stream()
                .filter(area -> size(area.union(added)) == size(area) + size(added) - size(area.intersection(added)))
                .findFirst();
        partner.ifPresent(areas::remove);
        partner.ifPresentOrElse(area -> addArea(areas, area.union(added)), () -> areas.add(added));
    }

    private static int size(Box box) {
        return box.width() * box.height();
    }

    private static Map<String, Object> area(Box cells) {
        return JsonWriter.object(
                "pages", cells.y() + ", " + cells.bottom(), "columns", cells.x() + ", " + cells.right());
    }
}
