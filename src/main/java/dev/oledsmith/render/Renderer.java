package dev.oledsmith.render;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Sheet;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Layer;
import dev.oledsmith.design.element.Motion;
import dev.oledsmith.design.element.Resources;
import dev.oledsmith.design.value.Value;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.Fonts;
import dev.oledsmith.font.LayeredFont;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Raster;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Draws a design, with each value at its sample, {@code time} milliseconds into its animations. */
public record Renderer(Design design, AssetCache assets, long time) implements Resources {
    private static final int LONGEST_RECORDING = 60_000;

    public Renderer(Design design, AssetCache assets) {
        this(design, assets, 0);
    }

    public Renderer at(long milliseconds) {
        return new Renderer(design, assets, milliseconds);
    }

    /** Returns the time at which a sheet next looks different; never, if nothing on it moves. */
    public long nextChange(Sheet sheet) {
        return motions(sheet).mapToLong(Motion::nextChange).min().orElse(Long.MAX_VALUE);
    }

    /** Records a sheet until all its animations start together again, or for a minute or 2,000 frames at most. */
    public Clip record(Sheet sheet) {
        List<Motion> moving = motions(sheet).toList();
        List<Clip.Frame> frames = new ArrayList<>();
        for (long now = 0; !moving.isEmpty() && now < LONGEST_RECORDING && frames.size() < Clip.MOST_FRAMES; ) {
            long next = at(now).nextChange(sheet);
            frames.add(new Clip.Frame(at(now).render(sheet), null, (int) (next - now)));
            now = moving.stream().allMatch(motion -> next % motion.loop() == 0) ? LONGEST_RECORDING : next;
        }
        return frames.isEmpty() ? Clip.of(render(sheet)) : new Clip(frames);
    }

    private Stream<Motion> motions(Sheet sheet) {
        return Layer.flatten(sheet.elements(), this).stream()
                .filter(layer -> layer.shows(this))
                .flatMap(layer -> layer.element().figure().motion(this).stream());
    }

    /** Returns a screen as the designer sees it: the size of the canvas, not yet turned to the panel. */
    public Bitmap render(Sheet screen) {
        return render(screen.elements(), design.panel().canvas()).toBitmap();
    }

    /** Draws any window of the plane, on the panel or beside it. */
    public Raster render(List<Element> elements, Box window) {
        var raster = new Raster(window);
        Elements.paint(elements, this, raster::paint);
        return raster;
    }

    /** Returns a screen's page array, at the panel's own width and height. */
    public byte[] pageArray(Sheet screen) {
        return design.panel().pageArray(render(screen));
    }

    public Renderer withDesign(Design other) {
        return new Renderer(other, assets, time);
    }

    @Override
    public Font font(String name) {
        FontAsset font = design.library().fonts().get(name);
        // A fallback's own fallbacks are not followed, so a ring of them does no harm.
        return font == null
                ? fontAlone(name)
                : LayeredFont.chain(
                        fontAlone(name),
                        font.fallback().stream().map(this::fontAlone).toList());
    }

    private Font fontAlone(String name) {
        FontAsset font = design.library().fonts().get(name);
        return font == null
                ? Fonts.builtIn(Fonts.builtInNames().contains(name) ? name : Fonts.DEFAULT)
                : font.over(assets.font(font.origin()).content());
    }

    @Override
    public Clip clip(String name) {
        ImageAsset image = design.library().images().get(name);
        return image == null
                ? Clip.of(AssetCache.MISSING_IMAGE)
                : assets.image(image).content();
    }

    /** Tells whether an image has its own pixels, rather than a placeholder's. */
    public boolean hasImage(String name) {
        ImageAsset image = design.library().images().get(name);
        return image != null && assets.image(image).failure().isEmpty();
    }

    @Override
    public Optional<Value> value(String name) {
        return Optional.ofNullable(design.library().values().get(name));
    }

    @Override
    public Optional<List<Element>> component(String name) {
        return design.component(name).map(Sheet::elements);
    }
}
