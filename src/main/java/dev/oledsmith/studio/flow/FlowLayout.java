package dev.oledsmith.studio.flow;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the flow view's cards and arrows lie. A screen's column is its distance from the start; screens with no arrows
 * come below the rest. Arrows run in the gaps between columns and in lanes above them, so none crosses a card, and two
 * share a stretch only if they end at the same place.
 *
 * @param routes the corners of each arrow, in the order in which the arrows were given
 */
record FlowLayout(List<Box> cards, List<List<Point>> routes, int width, int height) {
    static final int CARD_WIDTH = 146;
    /** The height of an exit's line. Cards lie on a grid of it, so that exits are never level with entries. */
    static final int LINE = 20;

    private static final int FOOT = 4;
    private static final int LEFT_ENTRY = 2 * LINE;
    private static final int RIGHT_ENTRY = LINE + LINE / 4;
    private static final int TRACK = 12;
    private static final int GAP_MARGIN = 22;
    private static final int LEAST_LOOSE_COLUMNS = 4;

    private enum Heading {
        FORWARD,
        SAME_COLUMN,
        BACKWARD
    }

    /** The arrows that reach a screen from one direction. They join. */
    private record Bundle(int to, Heading heading) {}

    /** @param head the height of a card above its exits, in whole {@link #LINE}s and at least three */
    static FlowLayout of(List<Integer> exitCounts, List<FlowArrow> arrows, int head) {
        return new CardPlacer(exitCounts, arrows, head).layout();
    }

    private static final class CardPlacer {
        private final List<Integer> exitCounts;
        private final List<FlowArrow> arrows;
        private final int head;
        private final int[] column;
        private final int[] top;
        /** The first free height in each column. */
        private final int[] filled;
        /** For the gap left of each column, the bundles that run up or down in it, from left to right. */
        private final List<List<Bundle>> tracks = new ArrayList<>();

        private final List<Bundle> lanes = new ArrayList<>();
        private final List<Integer> gapStarts = new ArrayList<>();

        CardPlacer(List<Integer> exitCounts, List<FlowArrow> arrows, int head) {
            this.exitCounts = exitCounts;
            this.arrows = arrows;
            this.head = head;
            column = new int[exitCounts.size()];
            top = new int[exitCounts.size()];
            filled = new int[Math.max(exitCounts.size(), LEAST_LOOSE_COLUMNS)];
            Arrays.fill(column, -1);
        }

        FlowLayout layout() {
            placeLinked();
            placeLoose();
            assignTracks();
            List<Box> cards =
                    IntStream.range(0, column.length).mapToObj(this::card).toList();
            int last = tracks.size() - 1;
            return new FlowLayout(
                    cards,
                    arrows.stream().map(this::route).toList(),
                    gapStarts.get(last) + gapWidth(last),
                    cards.stream().mapToInt(Box::bottom).max().orElse(0) + LINE);
        }

        /** Goes breadth first from the start, and then from each screen that has arrows and was not reached. */
        private void placeLinked() {
            Map<Integer, List<FlowArrow>> onward =
                    arrows.stream().filter(arrow -> !arrow.returning()).collect(Collectors.groupingBy(FlowArrow::from));
            for (int root = 0; root < column.length; root++) {
                if (column[root] >= 0 || !onward.containsKey(root)) {
                    continue;
                }
                place(root, 0, 0);
                Deque<Integer> waiting = new ArrayDeque<>(List.of(root));
                while (!waiting.isEmpty()) {
                    int from = waiting.remove();
                    for (FlowArrow arrow : onward.getOrDefault(from, List.of())) {
                        if (column[arrow.to()] < 0) {
                            place(arrow.to(), column[from] + 1, top[from]);
                            waiting.add(arrow.to());
                        }
                    }
                }
            }
        }

        private void placeLoose() {
            int columns = Math.max(LEAST_LOOSE_COLUMNS, columnCount());
            int placed = 0;
            int rowTop = 0;
            for (int screen = 0; screen < column.length; screen++) {
                if (column[screen] < 0) {
                    rowTop = placed % columns == 0 ? IntStream.of(filled).max().orElse(0) : rowTop;
                    place(screen, placed++ % columns, rowTop);
                }
            }
        }

        private void place(int screen, int inColumn, int leastTop) {
            column[screen] = inColumn;
            top[screen] = Math.max(leastTop, filled[inColumn]);
            filled[inColumn] = top[screen] + head + (exitCounts.get(screen) + 1) * LINE;
        }

        private int columnCount() {
            return IntStream.of(column).max().orElse(-1) + 1;
        }

        private void assignTracks() {
            // Each track's rank keeps the arrows of one card from crossing: the one that goes farthest turns first.
            List<Map<Bundle, Integer>> ranks = Stream.<Map<Bundle, Integer>>generate(LinkedHashMap::new)
                    .limit(columnCount() + 1L)
                    .toList();
            for (FlowArrow arrow : arrows) {
                Bundle bundle = bundle(arrow);
                int rise = top[arrow.to()] - top[arrow.from()];
                ranks.get(firstGap(arrow)).putIfAbsent(bundle, -Math.abs(rise));
                ranks.get(lastGap(arrow)).putIfAbsent(bundle, -Math.abs(rise));
                if (firstGap(arrow) != lastGap(arrow) && !lanes.contains(bundle)) {
                    lanes.add(bundle);
                }
            }
            int x = 0;
            for (Map<Bundle, Integer> gap : ranks) {
                // What leaves the left column stays left of what leaves the right one, so level exits never meet.
                tracks.add(gap.keySet().stream()
                        .sorted(Comparator.comparing(Bundle::heading).thenComparing(each -> gap.getOrDefault(each, 0)))
                        .toList());
                gapStarts.add(x);
                x += gapWidth(tracks.size() - 1) + CARD_WIDTH;
            }
        }

        private Bundle bundle(FlowArrow arrow) {
            int onward = column[arrow.to()] - column[arrow.from()];
            return new Bundle(
                    arrow.to(), onward > 0 ? Heading.FORWARD : onward < 0 ? Heading.BACKWARD : Heading.SAME_COLUMN);
        }

        private int firstGap(FlowArrow arrow) {
            return column[arrow.from()] + (bundle(arrow).heading() == Heading.BACKWARD ? 0 : 1);
        }

        private int lastGap(FlowArrow arrow) {
            return column[arrow.to()] + (bundle(arrow).heading() == Heading.FORWARD ? 0 : 1);
        }

        private int gapWidth(int gap) {
            int count = tracks.get(gap).size();
            return count == 0 ? GAP_MARGIN : 2 * GAP_MARGIN + (count - 1) * TRACK;
        }

        private int trackX(int gap, Bundle bundle) {
            return gapStarts.get(gap) + GAP_MARGIN + tracks.get(gap).indexOf(bundle) * TRACK;
        }

        private Box card(int screen) {
            return new Box(
                    gapStarts.get(column[screen]) + gapWidth(column[screen]),
                    LINE + lanes.size() * TRACK + top[screen],
                    CARD_WIDTH,
                    head + exitCounts.get(screen) * LINE + FOOT);
        }

        private List<Point> route(FlowArrow arrow) {
            Bundle bundle = bundle(arrow);
            Box from = card(arrow.from());
            Box to = card(arrow.to());
            var start = new Point(
                    bundle.heading() == Heading.BACKWARD ? from.x() : from.right(),
                    from.y() + head + arrow.exit() * LINE + LINE / 2);
            Point end = bundle.heading() == Heading.FORWARD
                    ? new Point(to.x(), to.y() + LEFT_ENTRY)
                    : new Point(to.right(), to.y() + RIGHT_ENTRY);
            int firstX = trackX(firstGap(arrow), bundle);
            int lastX = trackX(lastGap(arrow), bundle);
            List<Point> corners = new ArrayList<>(List.of(start, new Point(firstX, start.y())));
            if (firstX != lastX) {
                int laneY = LINE + (lanes.size() - lanes.indexOf(bundle) - 1) * TRACK - TRACK / 4;
                corners.addAll(List.of(new Point(firstX, laneY), new Point(lastX, laneY)));
            }
            corners.addAll(List.of(new Point(lastX, end.y()), end));
            return corners;
        }
    }
}
