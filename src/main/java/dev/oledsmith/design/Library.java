package dev.oledsmith.design;

import dev.oledsmith.design.element.Reference;
import dev.oledsmith.io.Words;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What a project defines by name for its elements to use. Each map keeps the order of the file, and {@code settings} has only the values that have any. */
public record Library(
        Map<String, FontAsset> fonts,
        Map<String, ImageAsset> images,
        Map<String, Value> values,
        Map<String, ValueSettings> settings) {
    public static final Library EMPTY = new Library(Map.of(), Map.of(), Map.of(), Map.of());

    public Library {
        fonts = Collections.unmodifiableMap(new LinkedHashMap<>(fonts));
        images = Collections.unmodifiableMap(new LinkedHashMap<>(images));
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        Map<String, ValueSettings> kept = new HashMap<>(settings);
        kept.keySet().retainAll(values.keySet());
        kept.values().removeIf(ValueSettings.NONE::equals);
        settings = Map.copyOf(kept);
    }

    public Library withFont(String name, FontAsset font) {
        return new Library(plus(fonts, name, font), images, values, settings);
    }

    public Library withImage(String name, ImageAsset image) {
        return new Library(fonts, plus(images, name, image), values, settings);
    }

    public Library withValue(String name, Value value) {
        return new Library(fonts, images, plus(values, name, value), settings);
    }

    public ValueSettings settingsOf(String value) {
        return settings.getOrDefault(value, ValueSettings.NONE);
    }

    public Library withSettings(String value, ValueSettings changed) {
        return new Library(fonts, images, values, plus(settings, value, changed));
    }

    /** Sets a value's sample as the user typed it, refusing an unknown name or a sample that does not fit. */
    public Library withSample(String name, String typed) {
        Value value = values.get(name);
        if (value == null) {
            throw Words.unknown("value", name, values.keySet());
        }
        return withValue(name, value.withSample(typed));
    }

    public Library without(Reference removed) {
        Function<Reference, String> kept = reference -> reference.equals(removed) ? "" : reference.name();
        return new Library(
                renamed(fonts, Reference.AssetType.FONT, kept),
                renamed(images, Reference.AssetType.IMAGE, kept),
                renamed(values, Reference.AssetType.VALUE, kept),
                settings);
    }

    /** Renames every entry, and the fallbacks of fonts. */
    public Library renamed(Function<Reference, String> newName) {
        Map<String, FontAsset> newFonts = renamed(fonts, Reference.AssetType.FONT, newName);
        newFonts.replaceAll((name, font) -> font.renamed(newName));
        return new Library(
                newFonts,
                renamed(images, Reference.AssetType.IMAGE, newName),
                renamed(values, Reference.AssetType.VALUE, newName),
                renamed(settings, Reference.AssetType.VALUE, newName));
    }

    /** Returns the files that the fonts and images come from. */
    public List<Source> sources() {
        List<Source> sources = new ArrayList<>();
        withSources(source -> {
            sources.add(source);
            return source;
        });
        return sources;
    }

    public Library withSources(UnaryOperator<Source> change) {
        Map<String, FontAsset> newFonts = new LinkedHashMap<>(fonts);
        Map<String, ImageAsset> newImages = new LinkedHashMap<>(images);
        newFonts.replaceAll((name, font) -> font.withSource(change));
        newImages.replaceAll((name, image) -> image instanceof ImageAsset.Linked linked
                ? new ImageAsset.Linked(linked.sources().stream().map(change).toList(), linked.conversion())
                : image);
        return new Library(newFonts, newImages, values, settings);
    }

    private static <T> Map<String, T> plus(Map<String, T> map, String name, T entry) {
        Map<String, T> more = new LinkedHashMap<>(map);
        more.put(name, entry);
        return more;
    }

    private static <T> Map<String, T> renamed(
            Map<String, T> map, Reference.AssetType target, Function<Reference, String> newName) {
        Map<String, T> renamed = new LinkedHashMap<>();
        map.forEach((name, entry) -> renamed.put(newName.apply(new Reference(target, name)), entry));
        renamed.remove("");
        return renamed;
    }
}
