package dev.oledsmith.design.step;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.pixel.Segment;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.value.SeriesValue;
import java.util.ArrayList;
import java.util.List;

/**
 * A series in a box, the newest sample in the last of its {@code length} slots. All divisions round down.
 *
 * <p>A sample lies {@code (sample - min) * (height - 1) / span} rows above the bottom row. As a line, slot {@code i} is at
 * column {@code i * (width - 1) / (length - 1)}, and a {@link Segment} joins each sample to the one before it. As bars, it
 * reaches from column {@code i * width / length} to the next slot's, less a gap of 1 if slots are 3 or more wide.
 */
public record Plot(String name, SeriesValue series, Box reach, boolean bars, Ink ink) implements Step {
    public int gap() {
        return reach.width() / series.length() >= 3 ? 1 : 0;
    }

    @Override
    public Shape shape() {
        List<Shape> marks = new ArrayList<>();
        int first = series.length() - series.samples().size();
        for (int slot = first; slot < series.length(); slot++) {
            marks.add(bars ? bar(slot) : new Segment(point(Math.max(first, slot - 1)), point(slot)));
        }
        return Shape.union(marks);
    }

    @Override
    public Plot moved(int dx, int dy) {
        return new Plot(name, series, reach.moved(dx, dy), bars, ink);
    }

    private Shape bar(int slot) {
        int left = reach.x() + slot * reach.width() / series.length();
        int right = reach.x() + (slot + 1) * reach.width() / series.length() - gap();
        return Rounded.block(Box.ofEdges(left, point(slot).y(), right, reach.bottom()));
    }

    private Point point(int slot) {
        long raised = (long) series.samples()
                        .get(slot - series.length() + series.samples().size())
                - series.range().min();
        return new Point(
                reach.x() + slot * (reach.width() - 1) / (series.length() - 1),
                reach.bottom()
                        - 1
                        - (int) (raised * (reach.height() - 1) / series.range().span()));
    }
}
