package dev.oledsmith.render;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Layer;
import dev.oledsmith.design.element.Motion;
import dev.oledsmith.design.element.Resources;
import dev.oledsmith.design.value.Condition;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.LayeredFont;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.MenuCursor;
import dev.oledsmith.runtime.State;
import dev.oledsmith.shaping.ShapedText;
import dev.oledsmith.translation.Catalogue;
import dev.oledsmith.translation.LanguageCodes;
import dev.oledsmith.translation.Translation;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueSettings;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Draws a design, with its values and its clock in a state. */
public record Renderer(Design design, AssetCache assets, State state) implements Resources {
    private static final int LONGEST_RECORDING = 60_000;

    public Renderer(Design design, AssetCache assets) {
        this(design, assets, State.START);
    }

    public Renderer at(long milliseconds) {
        return withState(state.at(milliseconds));
    }

    public Renderer withState(State other) {
        return new Renderer(design, assets, other);
    }

    /** Sets a value as the user typed it, refusing an unknown name or a reading that does not fit. */
    public Renderer withValue(String name, String typed) {
        Value value = value(name)
                .orElseThrow(() ->
                        Words.unknown("value", name, design.library().values().keySet()));
        return withState(
                settings(name).placeholder().equals(Optional.of(typed))
                        ? state.without(name, value)
                        : state.with(name, value.withSample(typed)));
    }

    public boolean isTranslated() {
        return !design.languages().files().isEmpty();
    }

    /** Lists the languages that can be chosen; without translations, only the source's. */
    public List<String> languages() {
        return isTranslated()
                ? design.languages().codes()
                : List.of(design.languages().sourceCode());
    }

    /** Returns the language that is shown. */
    public String language() {
        return isTranslated()
                ? reading(LANGUAGE).sampleText()
                : design.languages().sourceCode();
    }

    public Renderer inLanguage(String code) {
        return isTranslated() ? withValue(LANGUAGE, code) : this;
    }

    public Catalogue catalogue() {
        return assets.translations(design.languages());
    }

    @Override
    public String translated(String source) {
        return isTranslated()
                ? catalogue().find(language(), source).map(Translation::text).orElse(source)
                : source;
    }

    @Override
    public <T> List<T> forLanguages(List<T> labels) {
        List<String> all = design.languages().following(catalogue()).codes();
        return isTranslated() && all.size() == labels.size() && all.containsAll(languages())
                ? languages().stream()
                        .map(code -> labels.get(all.indexOf(code)))
                        .toList()
                : labels;
    }

    @Override
    public ShapedText shaped(DrawText text) {
        return ShapedText.of(text, () -> LanguageCodes.isRightToLeft(language()));
    }

    @Override
    public long time() {
        return state.time();
    }

    /** Returns the time at which a screen next looks different; never, if nothing on it moves. */
    public long nextChange(Screen screen) {
        return motions(screen).mapToLong(Motion::nextChange).min().orElse(Long.MAX_VALUE);
    }

    /** Records a screen from its time until all its animations repeat together, or for a minute or 2,000 frames at most. */
    public Clip record(Screen screen) {
        List<Motion> moving = motions(screen).toList();
        List<Clip.TimedFrame> frames = new ArrayList<>();
        long loop = moving.stream()
                .map(motion -> BigInteger.valueOf(motion.loop()))
                .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b))
                .min(BigInteger.valueOf(LONGEST_RECORDING))
                .longValue();
        long end = time() + loop;
        for (long now = time(); !moving.isEmpty() && now < end && frames.size() < Clip.MOST_FRAMES; ) {
            long next = Math.min(at(now).nextChange(screen), end);
            frames.add(new Clip.TimedFrame(at(now).render(screen), null, (int) (next - now)));
            now = next;
        }
        return frames.isEmpty() ? Clip.of(render(screen)) : new Clip(frames);
    }

    private Stream<Motion> motions(Screen screen) {
        return Layer.flatten(screen.elements(), this).stream()
                .filter(layer -> layer.shows(this))
                .flatMap(layer -> layer.motions(this));
    }

    /** Returns a screen as the designer sees it: the size of the canvas, not yet turned to the panel. */
    public Bitmap render(Screen screen) {
        Box canvas = design.panel().canvas();
        Raster raster = render(screen.elements(), canvas);
        if (holds(design.controls().invert())) {
            raster.paint(Rounded.block(canvas), Ink.XOR);
        }
        return holds(design.controls().flip()) ? raster.toBitmap().rotated(Rotation.ofDegrees(180)) : raster.toBitmap();
    }

    private boolean holds(Condition optional) {
        return !optional.isEmpty() && optional.holds(this);
    }

    /** Draws any window of the plane, on the panel or beside it. */
    public Raster render(List<Element> elements, Box window) {
        var raster = new Raster(window);
        Elements.paint(elements, this, raster::paint);
        return raster;
    }

    /** Returns a screen's page array, at the panel's own width and height. */
    public byte[] pageArray(Screen screen) {
        return design.panel().pageArray(render(screen));
    }

    public Renderer withDesign(Design other) {
        return new Renderer(other, assets, state);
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
        return Optional.ofNullable(design.library().values().get(name)).map(declared -> state.current(name, declared));
    }

    @Override
    public Collection<String> valueNames() {
        return design.library().values().keySet();
    }

    @Override
    public ValueSettings settings(String name) {
        return design.library().settingsOf(name);
    }

    @Override
    public boolean isKnown(String name) {
        return !state.unknown().contains(name);
    }

    @Override
    public MenuCursor cursor() {
        return state.cursor();
    }

    @Override
    public Optional<Bitmap> region(String name) {
        return Optional.ofNullable(state.regions().get(name));
    }

    @Override
    public Optional<List<Element>> component(String name) {
        return design.component(name).map(Screen::elements);
    }
}
