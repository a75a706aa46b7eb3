package dev.oledsmith.design.edit.paint;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.LayerEdits;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Picture;
import dev.oledsmith.design.element.Pixels;
import dev.oledsmith.design.element.Resources;
import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.FloodFill;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.pixel.Sprite;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What the pencil, the eraser and the paint bucket do. Shapes and text stay editable underneath. */
public final class PaintEdits {
    private PaintEdits() {}

    /** Lights pixels in the selected painted layer, or in a new one, and takes back any erasing of them. */
    public static EditState draw(EditState state, Shape stroke) {
        EditState drawn =
                state.only(Pixels.class).filter(layer -> layer.ink() != Ink.OFF).isPresent()
                        ? state.changingDrawables(
                                layer -> with((Pixels) layer, stroke, Ink.ON).orElseThrow())
                        : addLayer(state, stroke, Ink.ON);
        return clearLayers(drawn, stroke, layer -> layer.ink() == Ink.OFF);
    }

    /** Clears pixels from the painted layers, and covers whatever else is lit there with a layer of dark pixels. */
    public static EditState erase(EditState state, Shape stroke, Resources resources) {
        EditState cleared = clearLayers(state, stroke, layer -> layer.ink() != Ink.OFF);
        List<Element> elements = cleared.elements();
        var stillLit = new Raster(stroke.bounds());
        Elements.paint(elements.stream().filter(element -> !element.locked()).toList(), resources, stillLit::paint);
        Shape cover = stroke.masked(stroke.bounds(), stillLit);
        if (elements.isEmpty()) {
            return cleared;
        }
        EditState front = cleared.selecting(List.of(elements.size() - 1));
        boolean extendsFront = !front.selected().get(0).hidden()
                && front.only(Pixels.class)
                        .filter(layer -> layer.ink() == Ink.OFF)
                        .isPresent();
        return extendsFront
                ? front.changingDrawables(
                        layer -> with((Pixels) layer, cover, Ink.ON).orElseThrow())
                : addLayer(cleared, cover, Ink.OFF);
    }

    /** Changes the selected image's own pixels. If anything else shows that image, this one gets a copy. */
    public static EditState touchUp(EditState state, Shape stroke, boolean lit, Resources resources) {
        Picture picture = state.only(Picture.class).orElseThrow();
        Clip clip = resources.clip(picture.image());
        Bitmap source = resources.image(picture.image());
        Box box = picture.bounds(resources);
        var touched = new Raster(source.bounds());
        Raster covered = stroke.within(box);
        for (int y = covered.clip().y(); y < covered.clip().bottom(); y++) {
            for (int x = covered.clip().x(); x < covered.clip().right(); x++) {
                if (covered.isLit(x, y)) {
                    Point at = Picture.sourcePixel(new Point(x, y), source, box);
                    touched.plot(at.x(), at.y());
                }
            }
        }
        boolean set = lit == (picture.ink() != Ink.OFF);
        Bitmap pixels =
                Bitmap.of(source.width(), source.height(), (x, y) -> touched.isLit(x, y) ? set : source.isLit(x, y));
        if (pixels.equals(source)) {
            return state;
        }
        return ImageEdits.withClip(
                state,
                clip.replacing(
                        clip.indexAt(resources.time()),
                        clip.at(resources.time()).withPixels(pixels)));
    }

    /** Fills the area around a pixel of the frame: a dark one with the pattern, a lit one with what the pattern leaves out. */
    public static EditState fill(EditState state, Bitmap frame, Point seed, FillPattern pattern) {
        Shape area = new Sprite(FloodFill.area(frame, seed), 0, 0);
        return frame.isLit(seed.x(), seed.y())
                ? addLayer(state, pattern == FillPattern.SOLID ? area : area.without(pattern.applyTo(area)), Ink.OFF)
                : addLayer(state, pattern.applyTo(area), Ink.ON);
    }

    /**
     * Returns the pixels to edit in an area: those of the selected image or painted layer if it reaches there, else of
     * the frontmost one that does, else of a new painted layer.
     *
     * @param loaded tells whether an image has its pixels, rather than a placeholder's
     */
    public static PixelSheet sheetAt(EditState state, Box area, Resources resources, Predicate<String> loaded) {
        List<Element> elements = state.elements();
        Optional<EditState> chosen = IntStream.range(0, elements.size())
                .filter(i -> !elements.get(i).locked() && elements.get(i).shows(resources))
                .filter(i -> elements.get(i).drawable() instanceof Pixels
                        || (elements.get(i).drawable() instanceof Picture picture && loaded.test(picture.image())))
                .filter(i -> elements.get(i).drawable().bounds(resources).overlaps(area))
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(state.selection()::contains)
                        .thenComparing(Comparator.naturalOrder()))
                .map(i -> state.selecting(List.of(i)));
        if (chosen.isEmpty()) {
            return new PixelSheet(
                    new Sprite(Bitmap.EMPTY, 0, 0), edited -> addLayer(state.selecting(List.of()), edited, Ink.ON));
        }
        EditState on = chosen.get();
        return on.only(Pixels.class)
                .map(layer -> new PixelSheet(layer.sprite(), edited -> withPixels(on, layer, edited)))
                .orElseGet(() -> ImageEdits.sheet(on, resources));
    }

    /** Replaces the selection by one painted layer of what it lights now. */
    public static EditState flatten(EditState state, Resources resources) {
        var lit = new Raster(Elements.bounds(state.unlocked(), resources));
        Elements.paint(state.unlocked(), resources, lit::paint);
        Pixels layer = Pixels.of(lit, Ink.ON)
                .orElseThrow(() -> new UserException("the selection lights no pixel", "Select something that shows."));
        int front = state.selection().stream()
                .filter(i -> !state.elements().get(i).locked())
                .reduce(0, Math::max);
        List<Element> elements = new ArrayList<>();
        int at = 0;
        for (int i = 0; i < state.elements().size(); i++) {
            Element element = state.elements().get(i);
            if (i == front) {
                at = elements.size();
                elements.add(state.unlocked().size() == 1 ? element.withDrawable(layer) : new Element(layer));
            } else if (element.locked() || !state.selection().contains(i)) {
                elements.add(element);
            }
        }
        return state.withElements(elements, List.of(at));
    }

    private static EditState withPixels(EditState state, Pixels layer, Sprite edited) {
        Optional<Pixels> changed = Pixels.of(edited.within(edited.bounds()), layer.ink());
        // A layer from a file may have dark margins, which are no reason for an undo step.
        if (changed.equals(Pixels.of(layer.sprite().within(layer.sprite().bounds()), layer.ink()))) {
            return state;
        }
        return changed.map(pixels -> state.changingDrawables(old -> pixels)).orElseGet(() -> LayerEdits.delete(state));
    }

    private static EditState addLayer(EditState state, Shape shape, Ink ink) {
        return Pixels.of(shape.within(shape.bounds()), ink).map(state::adding).orElse(state);
    }

    /** A layer with no pixel left is removed. */
    private static EditState clearLayers(EditState state, Shape stroke, Predicate<Pixels> affected) {
        List<Element> elements = new ArrayList<>();
        List<Integer> selection = new ArrayList<>();
        for (int i = 0; i < state.elements().size(); i++) {
            Element element = state.elements().get(i);
            Optional<Element> kept = element.drawable() instanceof Pixels layer
                            && !element.locked()
                            && !element.hidden()
                            && affected.test(layer)
                            && layer.sprite().bounds().overlaps(stroke.bounds())
                    ? with(layer, stroke, Ink.OFF).map(element::withDrawable)
                    : Optional.of(element);
            if (kept.isPresent() && state.selection().contains(i)) {
                selection.add(elements.size());
            }
            kept.ifPresent(elements::add);
        }
        return state.withElements(elements, selection);
    }

    private static Optional<Drawable> with(Pixels layer, Shape stroke, Ink ink) {
        var raster = new Raster(layer.sprite().bounds().union(stroke.bounds()));
        raster.paint(layer.sprite(), Ink.ON);
        raster.paint(stroke, ink);
        return Pixels.of(raster, layer.ink())
                .<Drawable>map(pixels -> pixels)
                .or(() -> Optional.<Drawable>of(layer).filter(unchanged -> ink == Ink.ON));
    }
}
