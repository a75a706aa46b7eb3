package dev.oledsmith.design.edit.paint;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Instance;
import dev.oledsmith.design.element.Picture;
import dev.oledsmith.design.element.Property;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.element.Resources;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Sprite;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Edits to the image that an element shows. They never change another element: a shared image is copied first. */
public final class ImageEdits {
    /** An image as some element of a screen stretches it. */
    public record StretchedImage(ScreenId screen, String name, int width, int height) {}

    private ImageEdits() {}

    /** Gives the selected image other frames, which are kept in the project as pixels. */
    public static EditState withClip(EditState state, Clip clip) {
        String old = state.only(Picture.class).orElseThrow().image();
        String name = ownName(state.design(), old, 1);
        return carryingOverrides(
                state.withLibrary(library -> library.withImage(name, new ImageAsset.Drawn(clip)))
                        .changingDrawables(drawable -> drawable.with(Picture.IMAGE, name)),
                old,
                name);
    }

    /** Makes an image's copy the original again, for every element that shows either. */
    public static EditState share(EditState state, String copy, String original) {
        ImageAsset image = state.design().library().images().get(copy);
        if (image == null) {
            return state;
        }
        var copied = new Reference(Reference.AssetType.IMAGE, copy);
        return state.withDesign(
                        AssetEdits.renamed(state.design(), used -> used.equals(copied) ? original : used.name()))
                .withLibrary(library -> library.withImage(original, image));
    }

    /** Lists the selection's images that come from files and are shown at another size than they are converted to. */
    public static List<StretchedImage> scaledInSelection(EditState state, Resources resources) {
        return Elements.flattened(state.selected())
                .flatMap(element -> scaled(element, state.screenId(), resources).stream())
                .filter(scaled -> state.design().library().images().get(scaled.name()) instanceof ImageAsset.Linked)
                .distinct()
                .toList();
    }

    /** Shows an image that was converted at the right size in place of the stretched one, if that is still there. */
    public static EditState unscale(EditState state, StretchedImage scaled, ImageAsset converted, Resources resources) {
        Design design = state.design();
        if (!design.screenIds().contains(scaled.screen())) {
            return state;
        }
        Screen screen = design.screen(scaled.screen());
        Predicate<Element> stretches =
                element -> scaled(element, scaled.screen(), resources).equals(Optional.of(scaled));
        long count = Elements.flattened(screen.elements()).filter(stretches).count();
        if (count == 0) {
            return state;
        }
        String name = ownName(design, scaled.name(), count);
        Screen changed = AssetEdits.changingElements(
                screen,
                element -> stretches.test(element)
                        ? element.withDrawable(unscaled(element.drawable()).with(Picture.IMAGE, name))
                        : element);
        return carryingOverrides(
                state.withDesign(design.withScreen(scaled.screen(), changed))
                        .withLibrary(library -> library.withImage(name, converted)),
                scaled.name(),
                name);
    }

    /** Returns the selected image's frame as it shows. The image grows to hold pixels that are put beside it. */
    static PixelSheet sheet(EditState state, Resources resources) {
        Picture picture = state.only(Picture.class).orElseThrow();
        Box box = picture.bounds(resources);
        Clip clip = eachBitmap(resources.clip(picture.image()), part -> part.scaled(box.width(), box.height()));
        int index = clip.indexAt(resources.time());
        var shown = new Sprite(clip.frames().get(index).pixels(), box.x(), box.y());
        return new PixelSheet(shown, edited -> {
            Box area = box.union(edited.bitmap().litBounds().moved(edited.x(), edited.y()));
            Bitmap pixels = edited.bitmap().cropped(area.moved(-edited.x(), -edited.y()));
            if (pixels.equals(shown.bitmap())) {
                return state;
            }
            Clip grown = eachBitmap(clip, part -> part.cropped(area.moved(-box.x(), -box.y())));
            return withClip(
                            state,
                            grown.replacing(index, grown.frames().get(index).withPixels(pixels)))
                    .changingDrawables(drawable -> unscaled(drawable).moved(area.x() - box.x(), area.y() - box.y()));
        });
    }

    private static Optional<StretchedImage> scaled(Element element, ScreenId screen, Resources resources) {
        if (!(element.drawable() instanceof Picture picture)) {
            return Optional.empty();
        }
        Box box = picture.bounds(resources);
        Bitmap natural = resources.image(picture.image());
        return box.width() == natural.width() && box.height() == natural.height()
                ? Optional.empty()
                : Optional.of(new StretchedImage(screen, picture.image(), box.width(), box.height()));
    }

    private static Drawable unscaled(Drawable picture) {
        return picture.with(Property.FREE_WIDTH, 0).with(Property.FREE_HEIGHT, 0);
    }

    /** Returns the image's name if the elements being changed are all that use it, and otherwise a name for a copy. */
    private static String ownName(Design design, String name, long changing) {
        var image = new Reference(Reference.AssetType.IMAGE, name);
        // An instance that replaces the image names it, but does not show it.
        long showing = design.allElements()
                .filter(element -> element.drawable() instanceof Instance instance
                        ? instance.images().containsValue(name)
                        : element.references().contains(image))
                .count();
        return showing <= changing
                ? name
                : Words.unique(name, "_", design.library().images()::containsKey);
    }

    /** Instances that replaced an image in a component go on to replace the copy that has taken its place. */
    private static EditState carryingOverrides(EditState state, String original, String copy) {
        if (original.equals(copy) || !state.screenId().component()) {
            return state;
        }
        Design before = state.design();
        Design design = before;
        for (ScreenId id : before.screenIds()) {
            design = design.withScreen(id, AssetEdits.changingElements(before.screen(id), element -> {
                if (!(element.drawable() instanceof Instance instance)
                        || !instance.images().containsKey(original)
                        || !shows(before, instance.component(), copy)) {
                    return element;
                }
                Map<String, String> images = new LinkedHashMap<>(instance.images());
                images.put(
                        copy,
                        shows(before, instance.component(), original) ? images.get(original) : images.remove(original));
                return element.withDrawable(instance.with(Instance.IMAGES, images));
            }));
        }
        return state.withDesign(design);
    }

    private static boolean shows(Design design, String component, String image) {
        return design.component(component).stream()
                .flatMap(screen -> Elements.references(screen.elements()))
                .anyMatch(used -> used.target() == Reference.AssetType.COMPONENT
                        ? shows(design, used.name(), image)
                        : used.equals(new Reference(Reference.AssetType.IMAGE, image)));
    }

    private static Clip eachBitmap(Clip clip, UnaryOperator<Bitmap> change) {
        return new Clip(clip.frames().stream()
                .map(frame -> {
                    Bitmap mask = frame.mask();
                    return new Clip.TimedFrame(
                            change.apply(frame.pixels()), mask == null ? null : change.apply(mask), frame.delay());
                })
                .toList());
    }
}
