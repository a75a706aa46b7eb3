package dev.oledsmith.panel;

import dev.oledsmith.pixel.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the areas of RAM to rewrite so that an update costs few bytes on the bus. */
final class UpdatePlanner {
    private final int width;
    private final Addressing addressing;
    private final int regionOverhead;

    /** Columns and pages to rewrite, as a box whose rows are pages. */
    private record Plan(List<Box> regions, int cost) {}

    UpdatePlanner(int width, Addressing addressing, BusKind bus) {
        this.width = width;
        this.addressing = addressing;
        int positioning = addressing == Addressing.PAGE ? 3 : 6;
        // On I2C the commands and the data are a transfer each, with an address byte and a control byte.
        this.regionOverhead = positioning + (bus == BusKind.I2C ? 4 : 0);
    }

    /** Returns boxes of columns by pages that cover every difference; with no {@code before}, everything. */
    List<Box> plan(byte @Nullable [] before, byte[] after) {
        int pages = after.length / width;
        List<List<Box>> runs = IntStream.range(0, pages)
                .mapToObj(page -> changedRuns(before, after, page))
                .toList();
        if (addressing == Addressing.PAGE) {
            return runs.stream().flatMap(List::stream).toList();
        }
        // A window can span pages. best[n] is the cheapest way to update the first n of them.
        List<Plan> best = new ArrayList<>(List.of(new Plan(List.of(), 0)));
        for (int page = 0; page < pages; page++) {
            Plan cheapest = extended(best.get(page), runs.get(page));
            Box window = Box.EMPTY;
            for (int first = page; first >= 0; first--) {
                window = runs.get(first).stream().reduce(window, Box::union);
                Plan joined = extended(best.get(first), List.of(window));
                if (!window.isEmpty() && joined.cost() < cheapest.cost()) {
                    cheapest = joined;
                }
            }
            best.add(cheapest);
        }
        return best.get(pages).regions();
    }

    private Plan extended(Plan plan, List<Box> regions) {
        int cost = regions.stream()
                .mapToInt(region -> regionOverhead + region.width() * region.height())
                .sum();
        return new Plan(Stream.concat(plan.regions().stream(), regions.stream()).toList(), plan.cost() + cost);
    }

    /** Unchanged bytes are resent where that is cheaper than starting a new region after them. */
    private List<Box> changedRuns(byte @Nullable [] before, byte[] after, int page) {
        List<Box> runs = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            int at = page * width + column;
            if (before == null || before[at] != after[at]) {
                var changed = new Box(column, page, 1, 1);
                int last = runs.size() - 1;
                if (last >= 0 && column - runs.get(last).right() <= regionOverhead) {
                    runs.set(last, runs.get(last).union(changed));
                } else {
                    runs.add(changed);
                }
            }
        }
        return runs;
    }
}
