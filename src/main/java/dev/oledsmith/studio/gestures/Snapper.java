package dev.oledsmith.studio.gestures;

import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.pixel.Box;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pulls a moving box to the panel, its pages, the guides and the unselected elements, and measures its gaps. */
public final class Snapper {
    /** Below one pixel, so that the pixel next to a line can be reached without switching snapping off. */
    private static final double LEAST_PULL = 0.75;

    private static final double PULL_PER_REACH = 1.4;
    private static final int PAGE_ROWS = 8;
    private static final int LINE_OVERHANG = 2;

    private final Box canvas;
    private final List<Box> neighbours;
    private final double pull;
    private final Map<Axis, NavigableSet<Double>> edges = new EnumMap<>(Axis.class);
    private final Map<Axis, NavigableSet<Double>> centres = new EnumMap<>(Axis.class);

    public Snapper(GestureContext context) {
        EditState state = context.state();
        List<Element> elements = state.elements();
        canvas = context.canvas();
        neighbours = IntStream.range(0, elements.size())
                .filter(i -> !elements.get(i).hidden() && !state.selection().contains(i))
                .mapToObj(i -> context.bounds(elements.get(i)))
                .toList();
        pull = context.snapping() ? Math.max(LEAST_PULL, context.reach() * PULL_PER_REACH) : 0;
        for (Axis axis : Axis.values()) {
            Stream.concat(neighbours.stream(), Stream.of(canvas)).forEach(box -> {
                lines(edges, axis).addAll(List.of((double) axis.start(box), (double) axis.end(box)));
                lines(centres, axis).add(centre(axis, box));
            });
        }
        Axis acrossPages = state.design().panel().rotation().swapsAxes() ? Axis.X : Axis.Y;
        for (int at = 0; at < acrossPages.length(canvas); at += PAGE_ROWS) {
            lines(edges, acrossPages).add((double) at);
        }
        state.screen().guides().forEach(guide -> {
            lines(edges, guide.vertical() ? Axis.X : Axis.Y).add((double) guide.position());
            lines(centres, guide.vertical() ? Axis.X : Axis.Y).add((double) guide.position());
        });
    }

    /** Returns the whole distance to move a box by, given how far the pointer has gone. */
    int distance(Axis axis, Box box, double dragged, CanvasPointer pointer) {
        return nearest(
                Stream.of(
                        offsets(edges, axis, axis.start(box), dragged),
                        offsets(edges, axis, axis.end(box), dragged),
                        offsets(centres, axis, centre(axis, box), dragged)),
                dragged,
                pointer);
    }

    /** Likewise for a single edge. */
    int edgeDistance(Axis axis, int edge, double dragged, CanvasPointer pointer) {
        return nearest(Stream.of(offsets(edges, axis, edge, dragged)), dragged, pointer);
    }

    /** Returns the lines that the box lies on, and the gap on each side to its neighbour or to the panel's edge. */
    List<GestureHint> hintsFor(Box box) {
        List<GestureHint> hints = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            if (pull > 0) {
                DoubleStream.of(axis.start(box), axis.end(box))
                        .filter(lines(edges, axis)::contains)
                        .forEach(position -> hints.add(snapLine(axis, position, box)));
                lines(centres, axis).subSet(centre(axis, box), true, centre(axis, box) + 0.5, true).stream()
                        .limit(1)
                        .forEach(position -> hints.add(snapLine(axis, position, box)));
            }
            addGaps(axis, box, hints);
        }
        return hints;
    }

    /** Likewise for a box that is changing its size, which is then shown too. */
    public List<GestureHint> hintsWithSize(Box box) {
        return Stream.concat(hintsFor(box).stream(), Stream.of(new GestureHint.SizeLabel(box)))
                .toList();
    }

    /** The line reaches from the box to the nearest element that lies on it too, which shows what it lines up with. */
    private GestureHint snapLine(Axis axis, double position, Box box) {
        Axis other = axis.other();
        Box span = neighbours.stream()
                .filter(neighbour -> axis.start(neighbour) == position
                        || axis.end(neighbour) == position
                        || centre(axis, neighbour) == position)
                .map(box::union)
                .min(Comparator.comparingInt(other::length))
                .orElse(box)
                .grown(LINE_OVERHANG);
        return new GestureHint.SnapLine(axis, position, other.start(span), other.end(span));
    }

    private void addGaps(Axis axis, Box box, List<GestureHint> hints) {
        Axis other = axis.other();
        int before = axis.start(canvas);
        int after = axis.end(canvas);
        for (Box neighbour : neighbours) {
            if (other.start(neighbour) < other.end(box) && other.end(neighbour) > other.start(box)) {
                before = axis.end(neighbour) <= axis.start(box) ? Math.max(before, axis.end(neighbour)) : before;
                after = axis.start(neighbour) >= axis.end(box) ? Math.min(after, axis.start(neighbour)) : after;
            }
        }
        if (before < axis.start(box)) {
            hints.add(new GestureHint.Gap(axis, before, axis.start(box), centre(other, box)));
        }
        if (after > axis.end(box)) {
            hints.add(new GestureHint.Gap(axis, axis.end(box), after, centre(other, box)));
        }
    }

    private int nearest(Stream<Stream<Double>> offsets, double dragged, CanvasPointer pointer) {
        // Centres of odd and even sizes differ by half a pixel; rounding down matches the align commands.
        return offsets.flatMap(some -> some)
                .map(Math::floor)
                .filter(offset -> !pointer.free() && Math.abs(offset - dragged) <= pull)
                .min(Comparator.comparingDouble(offset -> Math.abs(offset - dragged)))
                .orElse(Math.floor(dragged + 0.5))
                .intValue();
    }

    private Stream<Double> offsets(Map<Axis, NavigableSet<Double>> kind, Axis axis, double from, double dragged) {
        return lines(kind, axis).subSet(from + dragged - pull, true, from + dragged + pull + 1, true).stream()
                .map(line -> line - from);
    }

    private static NavigableSet<Double> lines(Map<Axis, NavigableSet<Double>> kind, Axis axis) {
        return kind.computeIfAbsent(axis, unused -> new TreeSet<>());
    }

    private static double centre(Axis axis, Box box) {
        return axis.start(box) + axis.length(box) / 2.0;
    }
}
