package dev.oledsmith.design.element;

import dev.oledsmith.design.value.Formula;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A shared component, drawn with its origin at (x, y). An overriding text stands as though it were typed into its layer,
 * so the values in it are replaced too.
 *
 * @param texts the wording for each {@link TextSlot#key}
 * @param images the image to show for each of the component's
 * @param values the value to follow for each of the component's
 */
public record Instance(
        int x,
        int y,
        String component,
        Map<String, String> texts,
        Map<String, String> images,
        Map<String, String> values)
        implements Drawable {
    public static final Property<Map<String, String>> TEXTS =
            new Property<>("texts", "Texts", new Codec.Replacements(Text.TEXT.codec()), Map.of());
    public static final Property<Map<String, String>> IMAGES =
            new Property<>("images", "Images", new Codec.Replacements(Picture.IMAGE.codec()), Map.of());
    public static final Property<Map<String, String>> VALUES =
            new Property<>("values", "Values", new Codec.Replacements(Property.VALUE.codec()), Map.of());

    static final Kind KIND = new Kind(
            "component",
            "Component",
            Instance.class,
            Property.X,
            Property.Y,
            Property.reference(Reference.AssetType.COMPONENT),
            TEXTS,
            IMAGES,
            VALUES);

    /** Stands in for a component that is missing or empty, so that the instance can still be picked. */
    private static final Box PLACEHOLDER = new Box(0, 0, 8, 8);

    public Instance {
        texts = Collections.unmodifiableMap(mapped(texts, TextSlot::composed, text -> text));
        images = Collections.unmodifiableMap(new LinkedHashMap<>(images));
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    public Instance(int x, int y, String component) {
        this(x, y, component, Map.of(), Map.of(), Map.of());
    }

    public boolean hasOverrides() {
        return !texts.isEmpty() || !images.isEmpty() || !values.isEmpty();
    }

    public Instance withoutOverrides() {
        return new Instance(x, y, component);
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        return Elements.ops(content(resources), resources).stream()
                .map(op -> op.moved(x, y))
                .toList();
    }

    @Override
    public Box bounds(Resources resources) {
        Box content = Elements.bounds(content(resources), resources);
        return (content.isEmpty() ? PLACEHOLDER : content).moved(x, y);
    }

    @Override
    public Drawable resized(Box target, Resources resources) {
        Box old = bounds(resources);
        return moved(target.x() - old.x(), target.y() - old.y());
    }

    @Override
    public boolean stretches() {
        return false;
    }

    @Override
    public String summary() {
        return component;
    }

    /** Fails if an override names nothing. Whether the new values suit is a question for its {@link Layer}s. */
    @Override
    public void require(Resources resources) {
        if (!hasOverrides()) {
            return;
        }
        List<String> layers = TextSlot.of(component, resources::component).stream()
                .filter(TextSlot::named)
                .map(TextSlot::key)
                .toList();
        if (layers.isEmpty() && !texts.isEmpty()) {
            throw new UserException(
                    "component " + Words.quoted(component) + " has no text layer called "
                            + Words.quoted(texts.keySet().iterator().next()),
                    "Give that name to one of its texts, or remove the override.");
        }
        requireAmong("text layer", texts, layers);
        requireAmong("image", images, replaceable(Reference.AssetType.IMAGE, resources));
        requireAmong("value", values, replaceable(Reference.AssetType.VALUE, resources));
        values.values().forEach(name -> resources.value(name, Value.class, ""));
        new Substitution(this, resources).applyTo(originals(resources));
    }

    @Override
    public Drawable renamed(Function<Reference, String> newName) {
        UnaryOperator<String> image = name -> newName.apply(new Reference(Reference.AssetType.IMAGE, name));
        UnaryOperator<String> value = name -> newName.apply(Reference.value(name));
        return new Instance(
                x,
                y,
                newName.apply(new Reference(Reference.AssetType.COMPONENT, component)),
                mapped(
                        texts,
                        key -> key,
                        text -> new TextTemplate(text).renamed(value).source()),
                mapped(images, image, image),
                mapped(values, value, value));
    }

    /** Reaches its own texts. Its {@code values} are names, which {@link #renamed} reaches. */
    @Override
    public Drawable withFormulas(UnaryOperator<Formula> change) {
        return with(
                TEXTS,
                mapped(
                        texts,
                        key -> key,
                        text -> new TextTemplate(text).withFormulas(change).source()));
    }

    @Override
    public List<Reference> references() {
        List<Reference> references = new ArrayList<>();
        renamed(reference -> {
            references.add(reference);
            return reference.name();
        });
        return references;
    }

    /** Lists the images or the values that it can replace: those of the component, and those in its own texts. */
    public List<String> replaceable(Reference.AssetType target, Resources resources) {
        var reworded = new Instance(x, y, component, texts, Map.of(), Map.of());
        return Stream.concat(originals(resources).stream(), reworded.content(resources).stream())
                .flatMap(element -> shown(List.of(element), resources))
                .filter(reference -> reference.target() == target)
                .map(Reference::name)
                .filter(name -> target != Reference.AssetType.VALUE
                        || resources.value(name).isPresent())
                .distinct()
                .toList();
    }

    /** Returns it without the overrides of images and values that it does not use. */
    public Instance pruned(Resources resources) {
        Map<String, String> usedImages = new LinkedHashMap<>(images);
        Map<String, String> usedValues = new LinkedHashMap<>(values);
        usedImages.keySet().retainAll(replaceable(Reference.AssetType.IMAGE, resources));
        usedValues.keySet().retainAll(replaceable(Reference.AssetType.VALUE, resources));
        return new Instance(x, y, component, texts, usedImages, usedValues);
    }

    /** Returns a copy of the component's elements in this place, as it shows them, no longer tied to it. */
    public Drawable detached(Resources resources) {
        List<Element> parts = Elements.mapped(
                content(resources),
                part -> hasOverrides() && part.drawable() instanceof Instance inner
                        ? part.withDrawable(inner.pruned(resources))
                        : part);
        return new Group(parts).moved(x, y);
    }

    /** Returns the component's elements with the overrides applied. They match {@link #originals} one for one. */
    List<Element> content(Resources resources) {
        try {
            return hasOverrides()
                    ? new Substitution(this, resources).applyTo(originals(resources))
                    : originals(resources);
        } catch (UserException e) {
            // A new name cannot stand in a condition, or makes a text too long. The checks report it.
            return originals(resources);
        }
    }

    List<Element> originals(Resources resources) {
        return resources.component(component).orElse(List.of());
    }

    private void requireAmong(String noun, Map<String, String> overrides, List<String> known) {
        for (String name : overrides.keySet()) {
            if (known.isEmpty()) {
                throw new UserException(
                        "component " + Words.quoted(component) + " uses no " + noun + " to override",
                        "Remove the override of " + Words.quoted(name) + ".");
            } else if (!known.contains(name)) {
                throw Words.unknown(noun, name, known).at("overriding component " + Words.quoted(component));
            }
        }
    }

    /** Returns what elements use in the end, when the instances among them have made their own replacements. */
    private static Stream<Reference> shown(List<Element> elements, Resources resources) {
        return Elements.flattened(elements)
                .flatMap(element -> element.drawable() instanceof Instance inner
                        ? Stream.concat(
                                element.when().valueNames().stream().map(Reference::value),
                                shown(inner.content(resources), resources))
                        : element.references().stream());
    }

    private static Map<String, String> mapped(
            Map<String, String> map, UnaryOperator<String> newKey, UnaryOperator<String> newValue) {
        Map<String, String> mapped = new LinkedHashMap<>();
        map.forEach((key, value) -> mapped.put(newKey.apply(key), newValue.apply(value)));
        return mapped;
    }
}
