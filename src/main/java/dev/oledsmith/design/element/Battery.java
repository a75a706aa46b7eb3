package dev.oledsmith.design.element;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.program.Direction;
import dev.oledsmith.program.DrawBar;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Operator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A battery's outline with its charge inside. It stands upright if it is taller than wide.
 *
 * @param segments 0 for a smooth charge; otherwise any charge in a segment lights it
 */
public record Battery(int x, int y, int width, int height, String value, int segments, Ink ink) implements Boxed {
    static final Kind KIND = Kind.boxed(
            "battery",
            "Battery",
            Battery.class,
            Property.VALUE,
            Property.whole("segments", "Segments", 0, 16, 0),
            Property.INK);

    public static Battery of(Box box, String value) {
        return new Battery(box.x(), box.y(), box.width(), box.height(), value, 0, Ink.ON);
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        Expression charge = resources.level(value);
        int girth = Math.min(width, height);
        int cap = Math.max(1, girth / 6);
        Box body = slice(box(), 0, direction().lengthOf(box()) - cap);
        int shoulder = (girth + 1) / 4 + (girth > 4 ? 1 : 0) - (girth % 4 == 3 ? 1 : 0);
        Box terminal = direction().isLevel()
                ? Box.ofEdges(body.right(), y + shoulder, x + width, y + height - shoulder)
                : Box.ofEdges(x + shoulder, y, x + width - shoulder, body.y());
        DrawOp outline = DrawBitmap.of(
                Shape.union(List.of(Rounded.rectangle(body, girth >= 12 ? 2 : 0, 1), Rounded.block(terminal))), ink);
        Box cell = body.grown(girth > 5 ? -2 : -1);
        if (segments == 0) {
            return List.of(
                    outline,
                    DrawBar.growing(
                            cell, direction(), charge.shareOf(direction().lengthOf(cell)), FillPattern.SOLID, ink));
        }
        long span = charge.span();
        Expression lit =
                charge.raised().with(Operator.TIMES, segments).plus(span - 1).with(Operator.DIVIDED, span);
        return List.of(outline, DrawBitmap.of(count -> firstSegments(cell, count), lit, ink));
    }

    @Override
    public String summary() {
        return value + " battery";
    }

    private Direction direction() {
        return height > width ? Direction.UP : Direction.RIGHT;
    }

    private Shape firstSegments(Box cell, int count) {
        int pitches = direction().lengthOf(cell) + 1;
        return Shape.union(IntStream.range(0, count)
                .mapToObj(i -> Rounded.block(slice(cell, i * pitches / segments, (i + 1) * pitches / segments - 1)))
                .toList());
    }

    /** Cuts a box between two distances from the empty end. */
    private Box slice(Box whole, int from, int to) {
        return direction().isLevel()
                ? Box.ofEdges(whole.x() + from, whole.y(), whole.x() + to, whole.bottom())
                : Box.ofEdges(whole.x(), whole.bottom() - to, whole.right(), whole.bottom() - from);
    }
}
