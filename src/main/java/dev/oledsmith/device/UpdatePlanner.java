package dev.oledsmith.device;

import java.util.ArrayList;
import java.util.List;

/** Chooses the areas of RAM to rewrite so that an update costs few bytes on the bus. */
public final class UpdatePlanner {
    /** Whether the controller is in horizontal mode, where one write can span pages, rather than in page mode. */
    final boolean hasWindows;

    private final int regionOverhead;

    /** Columns and pages. The right and the bottom lie just outside it. */
    static final class RamRegion {
        final int left;
        final int right;
        final int top;
        final int bottom;

        RamRegion(int left, int right, int top, int bottom) {
            this.left = left;
            this.right = right;
            this.top = top;
            this.bottom = bottom;
        }

        RamRegion union(RamRegion other) {
            return new RamRegion(
                    Math.min(left, other.left),
                    Math.max(right, other.right),
                    Math.min(top, other.top),
                    Math.max(bottom, other.bottom));
        }
    }

    public UpdatePlanner(boolean hasWindows, boolean isI2c) {
        this.hasWindows = hasWindows;
        // On I2C the commands and the data are a transfer each, with an address byte and a control byte.
        this.regionOverhead = (hasWindows ? 6 : 3) + (isI2c ? 4 : 0);
    }

    /** Returns regions that cover every difference between two page arrays; if the first is empty, everything. */
    List<RamRegion> plan(byte[] before, byte[] after, int width) {
        List<List<RamRegion>> runs = new ArrayList<>();
        // best.get(n) is the cheapest way to update the first n pages.
        List<List<RamRegion>> best = new ArrayList<>(List.of(List.of()));
        for (int page = 0; page < after.length / width; page++) {
            runs.add(changedRuns(before, after, width, page));
            List<RamRegion> cheapest = joined(best.get(page), runs.get(page));
            List<RamRegion> window = List.of();
            for (int first = page; hasWindows && first >= 0; first--) {
                window = joined(window, runs.get(first)).stream()
                        .reduce(RamRegion::union)
                        .map(List::of)
                        .orElse(window);
                List<RamRegion> other = joined(best.get(first), window);
                cheapest = cost(other) < cost(cheapest) ? other : cheapest;
            }
            best.add(cheapest);
        }
        return best.get(best.size() - 1);
    }

    private static List<RamRegion> joined(List<RamRegion> first, List<RamRegion> second) {
        List<RamRegion> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    private int cost(List<RamRegion> regions) {
        return regions.stream()
                .mapToInt(region -> regionOverhead + (region.right - region.left) * (region.bottom - region.top))
                .sum();
    }

    /** Unchanged bytes are resent where that is cheaper than starting a new region after them. */
    private List<RamRegion> changedRuns(byte[] before, byte[] after, int width, int page) {
        List<RamRegion> runs = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            int at = page * width + column;
            if (before.length == 0 || before[at] != after[at]) {
                var changed = new RamRegion(column, column + 1, page, page + 1);
                int last = runs.size() - 1;
                if (last >= 0 && column - runs.get(last).right <= regionOverhead) {
                    runs.set(last, runs.get(last).union(changed));
                } else {
                    runs.add(changed);
                }
            }
        }
        return runs;
    }
}
