package dev.oledsmith.pixel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Shapes skip what lies outside the window, and must light just what a walk of the whole shape does. */
class ClippingTest {
    private static final int[] REACHES = {2, 12, 90, 4096};

    private final Random random = new Random(14);

    @Test
    void linesMatchAWholeBresenhamWalk() {
        for (int i = 0; i < 20_000; i++) {
            List<Point> ends = points(2);
            Box window = windowNear(ends);
            var expected = new Raster(window);
            plainLine(ends.get(0), ends.get(1), expected);

            assertSame(new Segment(ends.get(0), ends.get(1)), Ink.ON, expected);
        }
    }

    @Test
    void polygonsMatchSortedCrossingsInEveryPatternAndInk() {
        for (int i = 0; i < 3000; i++) {
            List<Point> points = points(1 + random.nextInt(i % 10 == 0 ? 60 : 7));
            var polygon = new Polyline(points, random.nextBoolean(), random.nextBoolean());
            FillPattern pattern =
                    i % 2 == 0 ? FillPattern.SOLID : FillPattern.values()[random.nextInt(FillPattern.values().length)];
            Box window = windowNear(points);
            Raster whole = plainPolygon(polygon, window);
            var expected = new Raster(window);
            Sprite.trace(window, (x, y) -> whole.isLit(x, y) && pattern.isLit(x, y), expected);

            assertSame(pattern.applyTo(polygon), Ink.values()[i % 3], expected);
        }
    }

    @Test
    void scaledSpritesMatchTheirPixels() {
        for (int i = 0; i < 2000; i++) {
            Sprite sprite = sprite();
            var expected = new Raster(windowNear(List.of(new Point(sprite.x(), sprite.y()), new Point(5, 5))));
            Sprite.trace(
                    sprite.bounds(),
                    (x, y) ->
                            sprite.bitmap().isLit((x - sprite.x()) / sprite.scale(), (y - sprite.y()) / sprite.scale()),
                    expected);

            assertSame(sprite, Ink.values()[i % 3], expected);
        }
    }

    @Test
    void litBoundsMatchThoseOfTheDrawnShape() {
        for (int i = 0; i < 500; i++) {
            List<Point> points = Stream.generate(() -> point(30)).limit(3).toList();
            Box box = Box.around(points);
            Shape pie = Rounded.ellipse(box, 1 + random.nextInt(9))
                    .masked(box, new Sector(box, random.nextInt(360), random.nextInt(360)));
            var polygon = new Polyline(points, random.nextBoolean(), random.nextBoolean());
            for (Shape shape : List.of(
                    pie,
                    polygon,
                    sprite(),
                    new Segment(points.get(0), points.get(1)),
                    polygon.without(pie),
                    new BrushStroke(points, 3))) {
                Raster drawn = shape.within(shape.bounds());
                assertThat(shape.litBounds())
                        .isEqualTo(drawn.toBitmap()
                                .litBounds()
                                .moved(drawn.clip().x(), drawn.clip().y()));
            }
        }
    }

    @Test
    void aHugePolygonVisitsOnlyTheWindow() {
        var window = new Box(0, 0, 128, 64);
        List<Box> spans = new ArrayList<>();

        new Polyline(Stream.generate(() -> point(4096)).limit(1000).toList(), true, true).trace(new Surface() {
            @Override
            public Box clip() {
                return window;
            }

            @Override
            public void span(int x, int y, int length) {
                spans.add(new Box(x, y, length, 1));
            }
        });

        assertThat(spans).isNotEmpty().allMatch(window::contains);
    }

    private static void assertSame(Shape shape, Ink ink, Raster expected) {
        Box window = expected.clip();
        var drawn = new Raster(window);
        if (ink != Ink.ON) {
            drawn.paint(Rounded.block(window), Ink.ON);
        }
        drawn.paint(shape, ink);
        assertThat(Bitmap.of(
                        window.width(),
                        window.height(),
                        (x, y) -> drawn.isLit(window.x() + x, window.y() + y) == (ink == Ink.ON)))
                .as("%s in %s", shape, window)
                .isEqualTo(expected.toBitmap());
    }

    private Sprite sprite() {
        Point at = point(20);
        return new Sprite(
                Bitmap.of(random.nextInt(7), random.nextInt(7), (x, y) -> random.nextBoolean()),
                at.x(),
                at.y(),
                1 + random.nextInt(5));
    }

    private Point point(int reach) {
        return new Point(random.nextInt(-reach, reach + 1), random.nextInt(-reach, reach + 1));
    }

    private List<Point> points(int count) {
        int reach = REACHES[random.nextInt(REACHES.length)];
        return Stream.generate(() -> point(reach)).limit(count).toList();
    }

    /** The window is on or beside the first edge, or it would nearly always miss a large shape's outline. */
    private Box windowNear(List<Point> points) {
        Point a = points.get(0);
        Point b = points.get(1 % points.size());
        double share = random.nextInt(11) / 10.0;
        return new Box(
                (int) (a.x() + share * (b.x() - a.x())) - random.nextInt(20),
                (int) (a.y() + share * (b.y() - a.y())) - random.nextInt(20),
                random.nextInt(40),
                random.nextInt(30));
    }

    private static void plainLine(Point a, Point b, Surface surface) {
        boolean steep = Math.abs(b.y() - a.y()) > Math.abs(b.x() - a.x());
        List<Point> ends = Stream.of(a, b)
                .map(point -> steep ? new Point(point.y(), point.x()) : point)
                .sorted(Comparator.comparingInt(Point::x))
                .toList();
        int run = ends.get(1).x() - ends.get(0).x();
        int rise = ends.get(1).y() - ends.get(0).y();
        int error = run / 2;
        int across = ends.get(0).y();
        for (int along = ends.get(0).x(); along <= ends.get(1).x(); along++) {
            surface.plot(steep ? across : along, steep ? along : across);
            error -= Math.abs(rise);
            if (error < 0) {
                across += Integer.signum(rise);
                error += run;
            }
        }
    }

    private static Raster plainPolygon(Polyline polygon, Box window) {
        List<Point> points = polygon.points();
        List<Segment> edges = IntStream.range(0, points.size())
                .mapToObj(i -> new Segment(points.get(i), points.get((i + 1) % points.size())))
                .toList();
        var raster = new Raster(window);
        edges.stream()
                .limit(polygon.closed() || polygon.filled() ? edges.size() : Math.max(1, edges.size() - 1))
                .forEach(edge -> plainLine(edge.from(), edge.to(), raster));
        for (int row = window.y(); polygon.filled() && row < window.bottom(); row++) {
            int y = row;
            double[] crossings = edges.stream()
                    .filter(edge -> (edge.from().y() <= y) != (edge.to().y() <= y))
                    .mapToDouble(edge -> edge.from().x()
                            + (double) (y - edge.from().y())
                                    * (edge.to().x() - edge.from().x())
                                    / (edge.to().y() - edge.from().y()))
                    .sorted()
                    .toArray();
            for (int i = 0; i < crossings.length; i += 2) {
                int from = (int) Math.ceil(crossings[i]);
                raster.span(from, y, (int) Math.floor(crossings[i + 1]) - from + 1);
            }
        }
        return raster;
    }
}
