package dev.oledsmith.export.library;

import dev.oledsmith.export.library.calls.DrawingLibrary;
import dev.oledsmith.export.library.calls.GfxCalls;
import dev.oledsmith.export.library.calls.Primitive;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.pixel.Sprite;
import dev.oledsmith.program.DrawBar;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawGraph;
import dev.oledsmith.program.DrawNeedle;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.DrawRegion;
import dev.oledsmith.program.Expression;
import dev.oledsmith.runtime.OpPainter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the calls for all operations but texts. */
record ShapeCalls(ScreenFunction function) {
    /** Below this many pixels a bitmap is smaller than a call of the pattern helper. */
    private static final int SMALLEST_PATTERN = 256;

    void add(DrawOp op) {
        if (op.isFixed()) {
            OpPainter.FIXED.paint(op, this::fixed);
        } else if (op instanceof DrawBitmap bitmap) {
            Box box = bitmap.frames().stream().map(this::litBounds).reduce(Box.EMPTY, Box::union);
            List<Bitmap> frames =
                    bitmap.frames().stream().map(frame -> pixels(frame, box)).toList();
            String index = function.expressions().number(bitmap.index());
            function.note(LibraryUse.Routine.BITMAP, op);
            bitmap(box, function.sources.assets.frames(function.asset(), frames) + "[" + index + "]", op.ink());
        } else if (op instanceof DrawBar bar) {
            function.note(bar.pattern() == FillPattern.SOLID ? LibraryUse.Routine.BOX : LibraryUse.Routine.PATTERN, op);
            bar(bar);
        } else if (op instanceof DrawNeedle needle) {
            function.note(LibraryUse.Routine.LINE, op);
            Point from = needle.from();
            draw(
                    Primitive.LINE,
                    op.ink(),
                    Stream.of(Expression.of(from.x()), Expression.of(from.y()), needle.toX(), needle.toY()));
        } else if (op instanceof DrawGraph graph) {
            String series = graph.slots() + ", " + as("int", graph.low()) + ", " + as("int", graph.high());
            help(
                    graph.bars() ? "draw_bars" : "draw_curve",
                    sides(graph.reach()),
                    op.ink(),
                    function.whole(graph.series()),
                    series);
        } else if (op instanceof DrawRegion region) {
            help("draw_region", sides(region.reach()), op.ink(), function.region(region));
        }
    }

    /** Goes by the pixels alone, so a library's call is used exactly where it gives them. */
    void fixed(Shape shape, Ink ink) {
        Box box = litBounds(shape);
        if (box.isEmpty()) {
            return;
        }
        Bitmap pixels = pixels(shape, box);
        Optional<Primitive.Match> match =
                Primitive.of(pixels).filter(found -> function.library.draws(found.primitive(), ink));
        DrawOp op = DrawBitmap.of(new Sprite(pixels, box.x(), box.y()), ink);
        if (match.isPresent()) {
            function.note(LibraryUse.Routine.of(match.get().primitive()), op);
            draw(match.get().primitive(), ink, match.get().arguments(box).mapToObj(Expression::of));
        } else if (pixels.litCount() == box.width() * box.height()) {
            function.note(LibraryUse.Routine.BOX, op);
            help("fill_box", sides(box), ink);
        } else {
            Optional<FillPattern> fill = Stream.of(FillPattern.values())
                    .filter(pattern -> box.width() * box.height() >= SMALLEST_PATTERN)
                    .filter(pattern ->
                            pixels(pattern.applyTo(Rounded.block(box)), box).equals(pixels))
                    .findFirst();
            function.note(fill.isPresent() ? LibraryUse.Routine.PATTERN : LibraryUse.Routine.BITMAP, op);
            fill.ifPresentOrElse(
                    pattern -> help("fill_pattern", sides(box), ink, SourceText.tile(pattern)),
                    () -> bitmap(box, function.sources.assets.bitmap(function.asset(), pixels), ink));
        }
    }

    private void bar(DrawBar bar) {
        Stream<Expression> sides = Stream.of(bar.x(), bar.y(), bar.width(), bar.height());
        // Adafruit GFX draws two rows for a box that has none.
        boolean own = function.library.draws(Primitive.BOX, bar.ink())
                && (bar.height().min() > 0 || !(function.library instanceof GfxCalls));
        if (bar.pattern() != FillPattern.SOLID) {
            help("fill_pattern", sides, bar.ink(), SourceText.tile(bar::patternAt));
        } else if (own) {
            draw(Primitive.BOX, bar.ink(), sides);
        } else {
            help("fill_box", sides, bar.ink());
        }
    }

    private void draw(Primitive primitive, Ink ink, Stream<Expression> arguments) {
        DrawingLibrary library = function.library;
        String spelled = arguments
                .map(number -> number.isConstant()
                        ? library.coordinate((int) number.min())
                        : as(library.coordinateType(), number))
                .collect(Collectors.joining(", "));
        library.draw(function.body, primitive, spelled, ink);
    }

    private void help(String helper, Stream<Expression> sides, Ink ink, String... more) {
        Stream<String> arguments = Stream.of(
                        Stream.of(function.library.pointer()),
                        sides.map(side -> as("int", side)),
                        Stream.of(more),
                        Stream.of(DrawingLibrary.ink(ink)))
                .flatMap(part -> part);
        function.body.add(function.library.helper(helper, arguments.toArray()));
    }

    private String as(String type, Expression number) {
        return function.isC() && !number.isConstant()
                ? function.expressions().as(type, number)
                : function.expressions().number(number);
    }

    private void bitmap(Box box, String data, Ink ink) {
        function.library.bitmap(function.body, box, data, ink);
    }

    /** Returns the box around a shape's pixels on the screen. */
    private Box litBounds(Shape shape) {
        Raster raster = shape.within(function.sources.canvas);
        Box lit = raster.toBitmap().litBounds();
        return lit.isEmpty()
                ? Box.EMPTY
                : lit.moved(raster.clip().x(), raster.clip().y());
    }

    private static Bitmap pixels(Shape shape, Box box) {
        var raster = new Raster(box);
        raster.paint(shape, Ink.ON);
        return raster.toBitmap();
    }

    private static Stream<Expression> sides(Box box) {
        return IntStream.of(box.x(), box.y(), box.width(), box.height()).mapToObj(Expression::of);
    }
}
