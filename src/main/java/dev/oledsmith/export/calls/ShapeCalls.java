package dev.oledsmith.export.calls;

import dev.oledsmith.design.step.Fill;
import dev.oledsmith.design.step.Plot;
import dev.oledsmith.design.step.Stamp;
import dev.oledsmith.design.step.Stroke;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.PixelTest;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.value.Range;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the calls for all steps but texts. */
record ShapeCalls(Toolkit toolkit, Box canvas, Body body, Expressions expressions, Assets assets) {
    /** Below this many pixels a bitmap is smaller than a call of the pattern helper. */
    private static final int SMALLEST_PATTERN = 256;
    /** Every pattern repeats after this many pixels, both ways. */
    private static final int TILE = 4;

    void stamp(Stamp stamp) {
        if (stamp.index().isConstant()) {
            fixed(stamp.shape(), stamp.ink());
            return;
        }
        List<Shape> frames = stamp.frames();
        Box box = frames.stream().map(this::litBounds).reduce(Box.EMPTY, Box::union);
        String array =
                assets.frames(frames.stream().map(frame -> pixels(frame, box)).toList());
        bitmap(box, array + "[" + expressions.of(stamp.index()) + "]", stamp.ink());
    }

    /** Goes by the pixels alone, so a library's call is used exactly where it gives them. */
    void fixed(Shape shape, Ink ink) {
        Box box = litBounds(shape);
        if (box.isEmpty()) {
            return;
        }
        Bitmap pixels = pixels(shape, box);
        Optional<Primitive.Match> match = Primitive.of(pixels).filter(found -> toolkit.draws(found.primitive(), ink));
        if (match.isPresent()) {
            primitive(match.get(), box, ink);
        } else if (pixels.litCount() == box.width() * box.height()) {
            body.help("anyBox", ink, place(box));
        } else {
            Stream.of(FillPattern.values())
                    .filter(pattern -> box.width() * box.height() >= SMALLEST_PATTERN)
                    .filter(pattern ->
                            pixels(pattern.applyTo(Rounded.block(box)), box).equals(pixels))
                    .findFirst()
                    .ifPresentOrElse(
                            pattern -> body.help("pattern", ink, place(box, "tile", tile(pattern))),
                            () -> bitmap(box, assets.bitmap(pixels), ink));
        }
    }

    void fill(Fill fill) {
        Object[] place = {
            "x",
            expressions.of(fill.x()),
            "y",
            expressions.of(fill.y()),
            "w",
            expressions.of(fill.width()),
            "h",
            expressions.of(fill.height()),
            "tile",
            tile(fill::patternAt)
        };
        // Adafruit GFX draws two rows for a box that has none.
        boolean own =
                toolkit.draws(Primitive.BOX, fill.ink()) && (fill.height().min() > 0 || !toolkit.equals(Toolkit.GFX));
        if (fill.pattern() != FillPattern.SOLID) {
            body.help("pattern", fill.ink(), place);
        } else if (own) {
            body.draw(Words.id(Primitive.BOX), fill.ink(), place);
        } else {
            body.help("anyBox", fill.ink(), place);
        }
    }

    void stroke(Stroke stroke) {
        Object[] ends = {
            "x1",
            stroke.from().x(),
            "y1",
            stroke.from().y(),
            "x2",
            expressions.of(stroke.toX()),
            "y2",
            expressions.of(stroke.toY())
        };
        // U8g2's coordinates are unsigned.
        if (toolkit.equals(Toolkit.U8G2) && !canvas.contains(stroke.reach())) {
            body.help("anyLine", stroke.ink(), ends);
        } else {
            body.draw(Words.id(Primitive.LINE), stroke.ink(), ends);
        }
    }

    void plot(Plot plot) {
        Range range = plot.series().range();
        body.help(
                plot.bars() ? "bars" : "curve",
                plot.ink(),
                place(
                        plot.reach(),
                        "samples",
                        expressions.whole(plot.name()),
                        "slots",
                        plot.series().length(),
                        "min",
                        range.min(),
                        "max",
                        range.max()));
    }

    /** Returns the box around a shape's pixels on the screen. */
    Box litBounds(Shape shape) {
        Raster raster = shape.within(canvas);
        Box lit = raster.toBitmap().litBounds();
        return lit.isEmpty()
                ? Box.EMPTY
                : lit.moved(raster.clip().x(), raster.clip().y());
    }

    private void primitive(Primitive.Match match, Box box, Ink ink) {
        int last = box.bottom() - 1;
        body.draw(
                Words.id(match.primitive()),
                ink,
                place(
                        box,
                        "r",
                        match.radius(),
                        "cx",
                        box.x() + match.radius(),
                        "cy",
                        box.y() + match.radius(),
                        "x1",
                        box.x(),
                        "y1",
                        match.rising() ? last : box.y(),
                        "x2",
                        box.right() - 1,
                        "y2",
                        match.rising() ? box.y() : last));
    }

    private void bitmap(Box box, String data, Ink ink) {
        body.draw("bitmap", ink, place(box, "data", data));
    }

    private static Bitmap pixels(Shape shape, Box box) {
        var raster = new Raster(box);
        raster.paint(shape, Ink.ON);
        return raster.toBitmap();
    }

    private static Object[] place(Box box, Object... more) {
        return Stream.concat(
                        Stream.of("x", box.x(), "y", box.y(), "w", box.width(), "h", box.height()), Stream.of(more))
                .toArray();
    }

    private static String tile(PixelTest pattern) {
        return String.format(
                "0x%04X",
                IntStream.range(0, TILE * TILE)
                        .filter(bit -> pattern.isLit(bit % TILE, bit / TILE))
                        .map(bit -> 1 << bit)
                        .sum());
    }
}
