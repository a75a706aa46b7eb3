package dev.oledsmith.runtime;

import dev.oledsmith.device.Graph;
import dev.oledsmith.device.Paragraph;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.pixel.Segment;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.pixel.Sprite;
import dev.oledsmith.pixel.Surface;
import dev.oledsmith.program.DrawBar;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawGraph;
import dev.oledsmith.program.DrawMarquee;
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.program.DrawNeedle;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.DrawRegion;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Readings;
import dev.oledsmith.value.SeriesValue;
import java.util.function.BiConsumer;

/** Turns a program's drawing operations into shapes, for the values and the time that it reads. */
public record OpPainter(Readings readings) {
    /** Paints the operations that are {@linkplain DrawOp#isFixed fixed}. */
    public static final OpPainter FIXED = new OpPainter(Readings.NONE);

    /** Hands over an operation's shapes, back to front. Only a menu and a text on a plate have several. */
    public void paint(DrawOp op, BiConsumer<Shape, Ink> painter) {
        DrawText text = op.text().orElse(null);
        if (op instanceof DrawMenu menu) {
            menu.ops(readings).forEach(part -> paint(part, painter));
            return;
        } else if (text == null) {
            painter.accept(shape(op), op.ink());
            return;
        }
        TextLayout glyphs = layout(op, text);
        if (text.hasPlate()) {
            painter.accept(Rounded.block(glyphs.box().grown(text.padding())), text.ink());
        }
        painter.accept(glyphs, text.glyphInk());
    }

    /** Returns an operation's pixels; for a text, its glyphs. */
    public Shape shape(DrawOp op) {
        if (op instanceof DrawBitmap bitmap) {
            return bitmap.frames().get(number(bitmap.index()));
        } else if (op instanceof DrawBar bar) {
            var box = new Box(number(bar.x()), number(bar.y()), number(bar.width()), number(bar.height()));
            return bar.pattern() == FillPattern.SOLID
                    ? Rounded.block(box)
                    : Rounded.block(box).masked(box, bar::patternAt);
        } else if (op instanceof DrawNeedle needle) {
            return new Segment(needle.from(), new Point(number(needle.toX()), number(needle.toY())));
        } else if (op instanceof DrawGraph graph) {
            return new GraphShape(
                    graph, (SeriesValue) readings.reading(graph.series()), number(graph.low()), number(graph.high()));
        } else if (op instanceof DrawRegion region) {
            Box box = region.reach();
            return readings.region(region.name())
                    .<Shape>map(pixels -> new Sprite(pixels, box.x(), box.y()).masked(box, (x, y) -> true))
                    .orElse(Rounded.block(Box.EMPTY));
        } else if (op instanceof DrawMenu menu) {
            return Shape.union(menu.ops(readings).stream().map(this::shape).toList());
        }
        return layout(op, op.text().orElseThrow());
    }

    private TextLayout layout(DrawOp op, DrawText text) {
        Paragraph paragraph = text.style().paragraph(text.font(), text.run().text(readings));
        if (op instanceof DrawMarquee marquee) {
            paragraph.scroll(marquee.gap(), marquee.travelled().evaluate(readings));
        }
        return new TextLayout(text.font(), paragraph, text.style(), new Point(text.x(), text.y()), text.padding());
    }

    private int number(Expression expression) {
        return (int) (expression.isConstant() ? expression.min() : expression.evaluate(readings));
    }

    private record GraphShape(DrawGraph op, SeriesValue series, int low, int high) implements Shape {
        @Override
        public Box bounds() {
            return op.reach();
        }

        @Override
        public void trace(Surface surface) {
            Box box = op.reach();
            var graph = new Graph(box.x(), box.y(), box.width(), box.height(), op.slots(), low, high);
            int[] samples =
                    series.samples().stream().mapToInt(Integer::intValue).toArray();
            if (op.bars()) {
                graph.bars(samples, surface::span);
            } else {
                graph.line(samples, surface::span);
            }
        }
    }
}
