package dev.oledsmith.font.freetype;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The grid of an outline font whose glyphs are made of square pixels.
 *
 * @param size the pixels per em, which need not be a whole number
 */
record PixelGrid(double size) {
    private static final int SMALLEST_SIZE = 3;
    private static final int LARGEST_SIZE = 72;
    /** How far a corner may be off the grid, in pixels. Font editors round, and some let pixels overlap a little. */
    private static final double TOLERANCE = 0.15;
    /** The share of glyphs that must fit. Pixel fonts often carry a few smooth glyphs from an editor's template. */
    private static final double ENOUGH_GLYPHS = 0.8;

    private static final double ENOUGH_UPRIGHT_EDGES = 0.8;
    private static final int LENGTHS_TRIED = 4;

    /** Finds the coarsest grid on which the glyphs lie. */
    static Optional<PixelGrid> find(List<Outline> glyphs, int unitsPerEm) {
        List<Double> edges = glyphs.stream().flatMap(PixelGrid::edgeLengths).toList();
        long upright = edges.stream().filter(length -> length > 0).count();
        if (upright == 0 || upright < ENOUGH_UPRIGHT_EDGES * edges.size()) {
            return Optional.empty();
        }
        List<double[]> shapes = glyphs.stream().map(PixelGrid::coordinates).toList();
        List<Double> wholeSizes = IntStream.rangeClosed(SMALLEST_SIZE, LARGEST_SIZE)
                .mapToObj(size -> (double) unitsPerEm / size)
                .toList();
        OptionalDouble whole = coarsest(wholeSizes, shapes);
        OptionalDouble measured = coarsest(commonest(edges, unitsPerEm), shapes);
        // A pixel of 2/5 of the em also lies on the grid of 1/5, which would draw it twice as large.
        OptionalDouble unit = measured.orElse(0) > 1.5 * whole.orElse(0) ? measured : whole;
        return unit.stream()
                .mapToObj(found -> new PixelGrid(Math.round(100 * unitsPerEm / found) / 100.0))
                .findFirst();
    }

    /** Tells whether at this size each of the font's pixels covers whole pixels of the panel. */
    boolean isExactAt(int pixelsPerEm) {
        double times = pixelsPerEm / size;
        return Math.abs(times - Math.rint(times)) < 0.001;
    }

    /** Returns how far to move a glyph with these edges, in 64ths, so that it fills whole pixels; 0 if it never would. */
    static long shiftOntoPixels(long low, long high) {
        double pixels = (double) (high - low) / 64;
        return Math.abs(pixels - Math.rint(pixels)) <= TOLERANCE ? ((low + 31) & -64) - low : 0;
    }

    /** Small glyphs fit neighbouring sizes too, within the tolerance, so the closest fit among those wins. */
    private static OptionalDouble coarsest(List<Double> units, List<double[]> shapes) {
        List<Double> fitting = units.stream().filter(unit -> fits(shapes, unit)).toList();
        double largest = fitting.stream().reduce(0.0, Math::max);
        return fitting.stream()
                .filter(unit -> unit > 0.8 * largest)
                .min(Comparator.comparingDouble(unit ->
                        shapes.stream().mapToDouble(shape -> error(shape, unit)).sum()))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    private static boolean fits(List<double[]> glyphs, double unit) {
        return glyphs.stream().filter(glyph -> error(glyph, unit) <= TOLERANCE).count()
                >= ENOUGH_GLYPHS * glyphs.size();
    }

    /** Returns the furthest that a coordinate is off the grid, in pixels. */
    private static double error(double[] coordinates, double unit) {
        double worst = 0;
        for (double coordinate : coordinates) {
            worst = Math.max(worst, Math.abs(coordinate / unit - Math.rint(coordinate / unit)));
        }
        return worst;
    }

    /** They count from the glyph's own corner, since some fonts centre a narrow glyph by half a pixel. */
    private static double[] coordinates(Outline glyph) {
        double left = glyph.nodes().mapToDouble(Outline.Node::x).min().orElse(0);
        double bottom = glyph.nodes().mapToDouble(Outline.Node::y).min().orElse(0);
        return glyph.nodes()
                .filter(Outline.Node::isOnCurve)
                .flatMapToDouble(node -> DoubleStream.of(node.x() - left, node.y() - bottom))
                .distinct()
                .toArray();
    }

    /** Returns each edge's length if it is level or upright, and 0 if it slants. */
    private static Stream<Double> edgeLengths(Outline glyph) {
        List<Double> lengths = new ArrayList<>();
        for (List<Outline.Node> contour : glyph.contours()) {
            Outline.Node from = contour.get(contour.size() - 1);
            for (Outline.Node to : contour) {
                double across = Math.abs(to.x() - from.x());
                double up = Math.abs(to.y() - from.y());
                if (across + up > 0) {
                    lengths.add(Math.min(across, up) == 0 ? across + up : 0);
                }
                from = to;
            }
        }
        return lengths.stream();
    }

    /** Where the em is no whole number of pixels, one of the commonest edges is a pixel long. */
    private static List<Double> commonest(List<Double> lengths, int unitsPerEm) {
        return lengths.stream()
                .filter(length -> length * LARGEST_SIZE >= unitsPerEm && length * SMALLEST_SIZE <= unitsPerEm)
                .collect(Collectors.groupingBy(length -> length, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<Double, Long>comparingByValue().reversed())
                .limit(LENGTHS_TRIED)
                .map(common -> lengths.stream()
                        .mapToDouble(length -> length)
                        .filter(length -> Math.abs(length - common.getKey()) <= 1)
                        .average()
                        .orElseThrow())
                .toList();
    }
}
