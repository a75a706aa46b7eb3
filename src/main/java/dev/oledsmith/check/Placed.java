package dev.oledsmith.check;

import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Group;
import dev.oledsmith.design.element.Layer;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.PixelTest;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.program.DrawNeedle;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.Expression;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.OpPainter;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A figure as a screen shows it, with the pixels that it can cover for any values and time. */
final class Placed {
    /** How far beside the panel pixels are looked at. It settles all but a shape that lies wholly far outside. */
    private static final int MARGIN = 64;

    private final LocatedElement located;
    private final LocatedElement own;
    private final Layer layer;
    private final List<DrawOp> ops;
    private final List<Expression> comparisons;
    private final Box canvas;
    private final OpPainter painter;
    private final String widest;
    private final Supplier<String> widestAsTyped;
    private final Raster reach;

    private Placed(LocatedElement located, LocatedElement own, Layer layer, Renderer renderer) {
        this.located = located;
        this.own = own;
        this.layer = layer;
        this.ops = layer.ops(renderer);
        this.comparisons = Stream.concat(
                        located.conditions().stream().flatMap(condition -> condition.comparisons(renderer).stream()),
                        layer.comparisons(renderer).stream())
                .toList();
        this.canvas = renderer.design().panel().canvas();
        this.painter = new OpPainter(renderer);
        this.widest = ops.size() == 1 && ops.get(0) instanceof DrawText only && !only.isFixed() ? only.widest() : "";
        this.widestAsTyped = () -> layer.element().drawable() instanceof Text text
                ? text.shaped(renderer).typed().widest()
                : widest;
        // What a picture clears behind itself is no part of how it looks.
        List<DrawOp> marks = clearsBehind() ? ops.subList(1, ops.size()) : ops;
        this.reach = Shape.union(marks.stream().map(this::reachOf).toList()).within(canvas);
    }

    /**
     * Lists a screen's figures back to front, without those that are hidden or broken.
     *
     * @param inComponents the sites of the components' elements
     */
    static List<Placed> of(
            List<LocatedElement> screen, IdentityHashMap<Element, LocatedElement> inComponents, Renderer renderer) {
        List<Placed> all = new ArrayList<>();
        for (LocatedElement located : screen) {
            if (located.shown() && !(located.element().drawable() instanceof Group)) {
                for (Layer layer : Layer.flatten(List.of(located.element()), renderer)) {
                    try {
                        all.add(new Placed(
                                located, inComponents.getOrDefault(layer.original(), located), layer, renderer));
                    } catch (UserException e) {
                        // It is reported as an error.
                    }
                }
            }
        }
        return all;
    }

    /** Tells whether any of a shape's pixels lies outside the panel. */
    static boolean overhangs(Shape shape, Box canvas) {
        return !canvas.contains(shape.bounds())
                && (!canvas.grown(MARGIN).contains(shape.bounds()) || !canvas.contains(shape.litBounds()));
    }

    Layer layer() {
        return layer;
    }

    List<DrawOp> ops() {
        return ops;
    }

    /** Returns the pixels of the panel that it can cover. A text that holds a value counts as a block. */
    Raster reach() {
        return reach;
    }

    /** Tells whether its {@link #reach} leaves nothing out, neither a needle nor what it clears behind itself. */
    boolean reachIsWhole() {
        return !clearsBehind() && ops.stream().noneMatch(DrawNeedle.class::isInstance);
    }

    boolean reaches(Box area) {
        return anyPixel(area, (x, y) -> true);
    }

    /** Tells whether a pixel that it can cover within the area passes the test. */
    boolean anyPixel(Box area, PixelTest test) {
        Box both = area.intersection(reach.clip());
        for (int y = both.y(); y < both.bottom(); y++) {
            for (int x = both.x(); x < both.right(); x++) {
                if (reach.isLit(x, y) && test.isLit(x, y)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tells whether it can leave the panel. A text counts as it is for the samples. */
    boolean overhangs() {
        List<Shape> shapes = new ArrayList<>();
        for (DrawOp op : ops) {
            if (op instanceof DrawText) {
                painter.paint(op, (shape, ink) -> shapes.add(shape));
            } else {
                shapes.add(reachOf(op));
            }
        }
        return shapes.stream().anyMatch(shape -> overhangs(shape, canvas));
    }

    /** Tells whether it starts by clearing pixels, as the backdrop of a pop-up does. */
    boolean erases() {
        return !ops.isEmpty() && ops.get(0).ink() == Ink.OFF;
    }

    boolean inksOnly(Ink ink) {
        return ops.stream()
                .allMatch(op -> op.ink() == ink
                        && !(op instanceof DrawMenu)
                        && op.text().filter(text -> text.glyphInk() != ink).isEmpty());
    }

    boolean alwaysShows() {
        return !located.blinks() && comparisons.stream().allMatch(comparison -> comparison.min() == 1);
    }

    /** Tells whether some values show both at once. */
    boolean canShowWith(Placed other) {
        return Conditions.canAllHold(
                Stream.concat(comparisons.stream(), other.comparisons.stream()).toList());
    }

    /** Returns the step of a text that holds a value. */
    Optional<DrawText> liveText() {
        return layer.element().drawable() instanceof Text
                        && ops.get(0) instanceof DrawText drawText
                        && !drawText.isFixed()
                ? Optional.of(drawText)
                : Optional.empty();
    }

    /** Returns the box that a text lights at its sample or at its widest, as far as that is near the panel. */
    Box widestBox(DrawText drawText) {
        var layout = new TextLayout(
                drawText.font(),
                ops.size() == 1 ? widest : drawText.widest(),
                drawText.style(),
                drawText.x(),
                drawText.y());
        Box near = canvas.grown(MARGIN);
        return drawText.hasPlate()
                ? layout.box().grown(drawText.padding()).intersection(near)
                : Shape.union(List.of(layout, painter.shape(drawText)))
                        .masked(near, FillPattern.SOLID)
                        .litBounds();
    }

    /** Returns the words that quote a {@link #liveText} at its widest. */
    String atItsWidest() {
        return " at its widest, as " + Words.quoted(widestAsTyped.get());
    }

    boolean silences(Check check) {
        return located.silences(check) || own.silences(check);
    }

    /** A component's element is reported at the instance, whose place is what the warning is about. */
    Stream<Problem> warn(Check check, String predicate, String cure) {
        String subject = own.equals(located)
                ? "it "
                : "its " + Words.quoted(layer.element().label()) + " ";
        return silences(check) ? Stream.empty() : located.warn(check, subject + predicate, cure);
    }

    private boolean clearsBehind() {
        return ops.size() > 1 && erases();
    }

    private Shape reachOf(DrawOp op) {
        if (op instanceof DrawBitmap bitmap) {
            return Shape.union(bitmap.frames());
        } else if (op instanceof DrawText text && text.isFixed()) {
            return text.hasPlate() ? Rounded.block(text.reach()) : painter.shape(text);
        } else if (op instanceof DrawText drawText) {
            return Rounded.block(widestBox(drawText));
        }
        // A needle sweeps its whole dial, which is meant to hold other things too.
        return Rounded.block(op instanceof DrawNeedle ? Box.EMPTY : op.reach());
    }
}
