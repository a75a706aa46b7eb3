package dev.oledsmith.pixel;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.testing.Pictures;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShapesTest {
    @Test
    void packsThePublishedTestVector() {
        Bitmap picture =
                Bitmap.of(10, 10, (x, y) -> Set.of("0,0", "1,0", "9,0", "0,9").contains(x + "," + y));

        assertThat(HexFormat.of().formatHex(Layout.PAGE.pack(picture)))
                .isEqualTo("0101000000000000000102000000000000000000");
        assertThat(HexFormat.of().formatHex(Layout.ROW_MSB.pack(picture)))
                .isEqualTo("c040000000000000000000000000000000008000");
    }

    @Test
    void turnsClockwise() {
        Bitmap flag = Pictures.of("##.\n#..");

        assertPixels(flag.rotated(Rotation.QUARTER), "##\n.#\n..");
        assertPixels(flag.rotated(Rotation.HALF), "..#\n.##");
        assertPixels(flag.rotated(Rotation.THREE_QUARTERS), "..\n#.\n##");
    }

    @Test
    void smallCirclesAreRound() {
        assertPixels(Pictures.draw(Rounded.ellipse(new Box(0, 0, 3, 3), 1), 3, 3), ".#.\n#.#\n.#.");
        assertPixels(Pictures.draw(Rounded.ellipse(new Box(0, 0, 7, 7), 1), 7, 7), """
                ..###..
                .#...#.
                #.....#
                #.....#
                #.....#
                .#...#.
                ..###..
                """);
    }

    @Test
    void aThickRoundedRectangleStaysInsideItsBox() {
        assertPixels(Pictures.draw(Rounded.rectangle(new Box(0, 0, 8, 6), 2, 2), 9, 7), """
                .######..
                ########.
                ##....##.
                ##....##.
                ########.
                .######..
                .........
                """);
    }

    @Test
    void anArcRunsClockwiseFromTheTop() {
        var box = new Box(0, 0, 7, 7);

        assertPixels(Pictures.draw(Rounded.ellipse(box, 1).masked(box, new Sector(box, 0, 90)), 7, 5), """
                ...##..
                .....#.
                ......#
                ......#
                .......
                """);
        assertThat(Bitmap.of(7, 7, new Sector(box, 30, 360)).litCount()).isEqualTo(49);
        assertThat(Bitmap.of(7, 7, new Sector(box, 30, 0)).litCount()).isZero();
    }

    @Test
    void aConcavePolygonIsFilledUpToItsOutline() {
        var notched = List.of(new Point(0, 0), new Point(3, 3), new Point(6, 0), new Point(6, 4), new Point(0, 4));

        assertPixels(Pictures.draw(new Polyline(notched, true, true), 7, 5), """
                #.....#
                ##...##
                ###.###
                #######
                #######
                """);
    }

    @Test
    void aDiagonalLineHoldsThePaint() {
        assertPixels(FloodFill.area(Pictures.of("..#.\n.#..\n#..."), new Point(0, 0)), "##..\n#...\n....");
    }

    @Test
    void everyEllipseTouchesItsBoxAndIsSymmetric() {
        for (int width = 1; width <= 24; width++) {
            for (int height = 1; height <= 24; height++) {
                var box = new Box(0, 0, width, height);
                Bitmap outline = Pictures.draw(Rounded.ellipse(box, 1), width, height);
                Bitmap filled = Pictures.draw(Rounded.ellipse(box, Rounded.FILLED), width, height);

                assertThat(outline.litBounds()).isEqualTo(box);
                assertThat(outline.rotated(Rotation.HALF)).isEqualTo(outline);
                assertThat(outline)
                        .isEqualTo(Bitmap.of(
                                width,
                                height,
                                (x, y) -> filled.isLit(x, y)
                                        && !(filled.isLit(x - 1, y)
                                                && filled.isLit(x + 1, y)
                                                && filled.isLit(x, y - 1)
                                                && filled.isLit(x, y + 1))));
            }
        }
    }

    @Test
    void xorAndClippingGiveTheSamePixelsAsPlainDrawing() {
        var random = new Random(1);
        Supplier<Point> point = () -> new Point(random.nextInt(-10, 40), random.nextInt(-10, 40));
        for (int i = 0; i < 300; i++) {
            List<Point> points = Stream.generate(point).limit(5).toList();
            Box box = Box.around(points.subList(0, 2));
            for (Shape shape : List.of(
                    new Polyline(points, true, i % 2 == 0),
                    new BrushStroke(points, 1 + i % 4).moved(3, -2),
                    Rounded.rectangle(box, i % 9, 1 + i % 3),
                    FillPattern.CHECKER.applyTo(Rounded.ellipse(box, 1 + i % 5)))) {
                var whole = new Raster(new Box(-20, -20, 70, 70));
                var part = new Raster(new Box(5, 7, 13, 11));
                whole.paint(shape, Ink.ON);
                part.paint(shape, Ink.XOR);

                assertThat(part.toBitmap())
                        .isEqualTo(whole.toBitmap().cropped(part.clip().moved(20, 20)));
            }
            assertThat(Pictures.draw(new Segment(points.get(0), points.get(1)), 40, 40))
                    .isEqualTo(Pictures.draw(new Segment(points.get(1), points.get(0)), 40, 40));
        }
    }
}
