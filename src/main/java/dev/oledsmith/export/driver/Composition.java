package dev.oledsmith.export.driver;

import dev.oledsmith.design.Screen;
import dev.oledsmith.design.element.Layer;
import dev.oledsmith.design.step.Stamp;
import dev.oledsmith.design.step.Step;
import dev.oledsmith.design.value.Formula;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.pixel.Sprite;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A screen as a background and the steps on top of it. A fixed pixel goes into the background unless a live step
 * before it can reach that pixel. The other fixed pixels between two live steps are merged, into a stamp for each ink.
 */
final class Composition {
    private static final int MOST_STEPS = 400;

    private final Box canvas;
    private final Raster background;
    private final Raster reached;
    private final List<LiveStep> steps = new ArrayList<>();
    private @Nullable Overlay overlay;

    /** A step that is drawn while all the comparisons hold. */
    record LiveStep(String label, List<Formula> comparisons, Step step, Box reach) {}

    /** Fixed shapes, painted on a dark and on a lit screen. Between them, the two tell what they do to any screen. */
    private record Overlay(Set<String> labels, List<Formula> comparisons, Raster onDark, Raster onLit) {}

    Composition(Renderer renderer, Screen screen) {
        canvas = renderer.design().panel().canvas();
        background = new Raster(canvas);
        reached = new Raster(canvas);
        for (Layer layer : Layer.flatten(screen.elements(), renderer)) {
            List<Formula> comparisons = layer.comparisons(renderer);
            if (comparisons.stream().noneMatch(Formula::isConstant)) {
                layer.steps(renderer).forEach(step -> add(layer.element().label(), comparisons, step));
            }
        }
        closeOverlay();
        if (steps.size() > MOST_STEPS) {
            throw new UserException(
                    "screen " + Words.quoted(screen.name()),
                    "a driver draws at most " + MOST_STEPS + " live shapes on a screen, and this has " + steps.size(),
                    "Spread them over more screens.");
        }
    }

    Bitmap background() {
        return background.toBitmap();
    }

    List<LiveStep> steps() {
        return steps;
    }

    private void add(String label, List<Formula> comparisons, Step step) {
        if (!(step instanceof Stamp stamp && stamp.index().isConstant())) {
            closeOverlay();
            addLive(label, comparisons, step);
            return;
        }
        if (overlay != null && !overlay.comparisons().equals(comparisons)) {
            closeOverlay();
        }
        Shape shape = step.shape();
        if (comparisons.isEmpty()) {
            background.paint(shape.masked(canvas, (x, y) -> !reached.isLit(x, y)), step.ink());
            shape = shape.masked(canvas, reached);
            if (shape.litBounds().isEmpty()) {
                return;
            }
        }
        if (overlay == null) {
            overlay = new Overlay(new LinkedHashSet<>(), comparisons, new Raster(canvas), new Raster(canvas));
            overlay.onLit().paint(Rounded.block(canvas), Ink.ON);
        }
        overlay.labels().add(label);
        overlay.onDark().paint(shape, step.ink());
        overlay.onLit().paint(shape, step.ink());
    }

    private void closeOverlay() {
        Overlay closed = overlay;
        overlay = null;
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
                    closed.comparisons(),
                    Stamp.of(new Sprite(pixels.cropped(lit), lit.x(), lit.y()), ink));
        }
    }

    private void addLive(String label, List<Formula> comparisons, Step step) {
        Box reach = step.reach().intersection(canvas);
        if (!reach.isEmpty()) {
            steps.add(new LiveStep(label, comparisons, step, reach));
            reached.paint(Rounded.block(reach), Ink.ON);
        }
    }
}
