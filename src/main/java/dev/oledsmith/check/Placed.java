package dev.oledsmith.check;

import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Group;
import dev.oledsmith.design.element.Layer;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.step.Stamp;
import dev.oledsmith.design.step.Step;
import dev.oledsmith.design.step.Stroke;
import dev.oledsmith.design.step.Writing;
import dev.oledsmith.design.value.Formula;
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
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A figure as a screen shows it, with the pixels that it can cover for any values and time. */
final class Placed {
    /** How far beside the panel pixels are looked at. It settles all but a shape that lies wholly far outside. */
    private static final int MARGIN = 64;

    private final LocatedElement site;
    private final LocatedElement own;
    private final Layer layer;
    private final List<Step> steps;
    private final List<Formula> comparisons;
    private final Box canvas;
    private final String widest;
    private final Raster reach;

    private Placed(LocatedElement site, LocatedElement own, Layer layer, Renderer renderer) {
        this.site = site;
        this.own = own;
        this.layer = layer;
        this.steps = layer.steps(renderer);
        this.comparisons = Stream.concat(
                        site.conditions().stream().flatMap(condition -> condition.comparisons(renderer).stream()),
                        layer.comparisons(renderer).stream())
                .toList();
        this.canvas = renderer.design().panel().canvas();
        this.widest = steps.size() == 1 && steps.get(0) instanceof Writing only ? only.widest() : "";
        // What a picture clears behind itself is no part of how it looks.
        List<Step> marks = clearsBehind() ? steps.subList(1, steps.size()) : steps;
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
        for (LocatedElement site : screen) {
            if (site.shown() && !(site.element().drawable() instanceof Group)) {
                for (Layer layer : Layer.flatten(List.of(site.element()), renderer)) {
                    try {
                        all.add(new Placed(site, inComponents.getOrDefault(layer.element(), site), layer, renderer));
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

    List<Step> steps() {
        return steps;
    }

    /** Returns the pixels of the panel that it can cover. A text that holds a value counts as a block. */
    Raster reach() {
        return reach;
    }

    /** Tells whether its {@link #reach} leaves nothing out, neither a needle nor what it clears behind itself. */
    boolean reachIsWhole() {
        return !clearsBehind() && steps.stream().noneMatch(Stroke.class::isInstance);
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
        for (Step step : steps) {
            if (step instanceof Writing) {
                step.paint((shape, ink) -> shapes.add(shape));
            } else {
                shapes.add(reachOf(step));
            }
        }
        return shapes.stream().anyMatch(shape -> overhangs(shape, canvas));
    }

    /** Tells whether it starts by clearing pixels, as the backdrop of a pop-up does. */
    boolean erases() {
        return !steps.isEmpty() && steps.get(0).ink() == Ink.OFF;
    }

    boolean inksOnly(Ink ink) {
        return steps.stream().allMatch(step -> step.ink() == ink);
    }

    boolean alwaysShows() {
        return comparisons.stream().allMatch(comparison -> comparison.min() == 1);
    }

    /** Tells whether some values show both at once. */
    boolean canShowWith(Placed other) {
        return Conditions.canAllHold(
                Stream.concat(comparisons.stream(), other.comparisons.stream()).toList());
    }

    /** Returns the step of a text that holds a value. */
    Optional<Writing> liveText() {
        return layer.element().drawable() instanceof Text && steps.get(0) instanceof Writing writing
                ? Optional.of(writing)
                : Optional.empty();
    }

    /** Returns the box that a text lights at its sample or at its widest, as far as that is near the panel. */
    Box widestBox(Writing writing) {
        var layout = new TextLayout(
                writing.font(),
                steps.size() == 1 ? widest : writing.widest(),
                writing.style(),
                writing.x(),
                writing.y());
        Box near = canvas.grown(MARGIN);
        return writing.hasPlate()
                ? layout.box().grown(writing.padding()).intersection(near)
                : Shape.union(List.of(layout, writing.shape()))
                        .masked(near, FillPattern.SOLID)
                        .litBounds();
    }

    /** Returns the words that quote a {@link #liveText} at its widest. */
    String atItsWidest() {
        return " at its widest, as " + Words.quoted(widest);
    }

    boolean silences(Check check) {
        return site.silences(check) || own.silences(check);
    }

    /** A component's element is reported at the instance, whose place is what the warning is about. */
    Stream<Problem> warn(Check check, String predicate, String cure) {
        String subject =
                own.equals(site) ? "it " : "its " + Words.quoted(layer.element().label()) + " ";
        return silences(check) ? Stream.empty() : site.warn(check, subject + predicate, cure);
    }

    private boolean clearsBehind() {
        return steps.size() > 1 && erases();
    }

    private Shape reachOf(Step step) {
        if (step instanceof Stamp stamp) {
            return Shape.union(stamp.frames());
        } else if (step instanceof Writing writing) {
            return Rounded.block(widestBox(writing));
        }
        // A needle sweeps its whole dial, which is meant to hold other things too.
        return Rounded.block(step instanceof Stroke ? Box.EMPTY : step.reach());
    }
}
