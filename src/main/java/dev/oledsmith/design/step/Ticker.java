package dev.oledsmith.design.step;

import dev.oledsmith.design.value.Formula;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Shape;
import java.util.List;

/**
 * One line of text, cut to the columns from its {@code x} for {@code width}. If it is wider than that, it is drawn
 * {@code travelled % (its width + gap)} columns further left, and once more a gap behind itself.
 *
 * @param line has no box and no plate
 */
public record Ticker(Writing line, int width, int gap, Formula travelled) implements Step {
    /** Returns the columns after which it repeats for the samples; 0 if it stands still. */
    public int loop() {
        int textWidth = line.shape().box().width();
        return textWidth > width ? textWidth + gap : 0;
    }

    @Override
    public Ink ink() {
        return line.ink();
    }

    @Override
    public Shape shape() {
        int loop = loop();
        int offset = loop == 0 ? 0 : (int) (travelled.now() % loop);
        Shape both = Shape.union(List.of(
                line.moved(-offset, 0).shape(), line.moved(loop - offset, 0).shape()));
        return both.masked(
                new Box(line.x(), both.bounds().y(), width, both.bounds().height()), FillPattern.SOLID);
    }

    @Override
    public Box reach() {
        Box rows = line.reach();
        return new Box(line.x(), rows.y(), width, rows.height());
    }

    @Override
    public Ticker moved(int dx, int dy) {
        return new Ticker(line.moved(dx, dy), width, gap, travelled);
    }
}
