package dev.oledsmith.runtime;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.pixel.Sprite;
import dev.oledsmith.program.CompiledScreen;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawLayer;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.DrawRegion;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Program;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A screen as a background and the live operations on top of it. A fixed pixel goes into the background unless a live
 * operation before it can reach that pixel. The other fixed pixels between two of those are merged, into a bitmap for each
 * ink.
 */
public final class FlatScreen {
    private static final int MOST_OPS = 400;

    private final String name;
    private final Box canvas;
    private final Raster background;
    private final Raster reached;
    private final List<LiveOp> ops = new ArrayList<>();
    private @Nullable FixedPixels fixed;

    /** An operation that is drawn while no condition is 0. {@code area} is its reach on the canvas. */
    public record LiveOp(String label, List<Expression> conditions, DrawOp op, Box area) {
        /** Returns the names of the values that it depends on; the time's is empty. */
        public Set<String> inputs() {
            Stream<String> numbers = Stream.concat(conditions.stream(), op.expressions())
                    .flatMap(Expression::leaves)
                    .map(LiveOp::nameOf);
            Stream<String> wholes =
                    op instanceof DrawRegion region ? Stream.of("region " + region.name()) : op.wholeValues();
            return Stream.concat(numbers, wholes).collect(Collectors.toSet());
        }

        private static String nameOf(Expression leaf) {
            if (leaf instanceof Expression.Input input) {
                return input.name();
            }
            return leaf instanceof Expression.Member member
                    ? member.name()
                    : leaf instanceof Expression.Time ? "" : "the cursor";
        }
    }

    /** Fixed shapes, painted on a dark and on a lit screen. Between them, the two tell what they do to any screen. */
    private record FixedPixels(Set<String> labels, List<Expression> conditions, Raster onDark, Raster onLit) {}

    private FlatScreen(CompiledScreen screen, Box canvas) {
        this.name = screen.name();
        this.canvas = canvas;
        background = new Raster(canvas);
        reached = new Raster(canvas);
        for (DrawLayer layer : screen.layers()) {
            for (DrawOp op : layer.ops()) {
                if (op.isFixed()) {
                    OpPainter.FIXED.paint(op, (shape, ink) -> addFixed(layer, shape, ink));
                } else {
                    closeFixed();
                    addLive(layer.label(), layer.conditions(), op);
                }
            }
        }
        closeFixed();
        if (ops.size() > MOST_OPS) {
            throw new UserException(
                    "screen " + Words.quoted(name),
                    "a driver draws at most " + MOST_OPS + " live shapes on a screen, and this has " + ops.size(),
                    "Spread them over more screens.");
        }
    }

    public static List<FlatScreen> of(Program program) {
        return program.screens().stream()
                .map(screen -> new FlatScreen(screen, program.panel().canvas()))
                .toList();
    }

    public String name() {
        return name;
    }

    /** Returns the background as a bitmap that covers the canvas, and then the live operations. */
    public List<LiveOp> ops() {
        var first = new LiveOp(
                name + " background",
                List.of(),
                DrawBitmap.of(new Sprite(background.toBitmap(), 0, 0), Ink.ON),
                canvas);
        return Stream.concat(Stream.of(first), ops.stream()).toList();
    }

    private void addFixed(DrawLayer layer, Shape whole, Ink ink) {
        if (fixed != null && !fixed.conditions().equals(layer.conditions())) {
            closeFixed();
        }
        Shape shape = whole;
        if (layer.conditions().isEmpty()) {
            background.paint(whole.masked(canvas, (x, y) -> !reached.isLit(x, y)), ink);
            shape = whole.masked(canvas, reached);
            if (ops.isEmpty() || shape.litBounds().isEmpty()) {
                return;
            }
        }
        if (fixed == null) {
            fixed = new FixedPixels(new LinkedHashSet<>(), layer.conditions(), new Raster(canvas), new Raster(canvas));
            fixed.onLit().paint(Rounded.block(canvas), Ink.ON);
        }
        fixed.labels().add(layer.label());
        fixed.onDark().paint(shape, ink);
        fixed.onLit().paint(shape, ink);
    }

    private void closeFixed() {
        FixedPixels closed = fixed;
        fixed = null;
        if (closed == null) {
            return;
        }
        for (Ink ink : Ink.values()) {
            Bitmap pixels = Bitmap.of(
                    canvas.width(),
                    canvas.height(),
                    (x, y) -> closed.onDark().isLit(x, y) == (ink != Ink.OFF)
                            && closed.onLit().isLit(x, y) == (ink == Ink.ON));
            Box lit = pixels.litBounds();
            addLive(
                    String.join(", ", closed.labels()),
                    closed.conditions(),
                    DrawBitmap.of(new Sprite(pixels.cropped(lit), lit.x(), lit.y()), ink));
        }
    }

    private void addLive(String label, List<Expression> conditions, DrawOp op) {
        Box area = op.reach().intersection(canvas);
        if (!area.isEmpty()) {
            ops.add(new LiveOp(label, conditions, op, area));
            reached.paint(Rounded.block(area), Ink.ON);
        }
    }
}
