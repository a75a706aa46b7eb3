package dev.oledsmith.design.element;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import org.jspecify.annotations.Nullable;

/**
 * One setting of an element, described once for the file format and the inspector.
 *
 * @param key its name in the file, which is also the name of the record component that holds it
 * @param fallback its value when the file has none; null if the file must have one
 */
public record Property<T>(
        String key, String label, Codec<T> codec, @Nullable T fallback) {
    /** The limit on coordinates and sizes. */
    public static final int FARTHEST = 4096;

    public static final Property<Integer> X = coordinate("x", "X");
    public static final Property<Integer> Y = coordinate("y", "Y");
    public static final Property<Integer> WIDTH = new Property<>("width", "Width", new Codec.Whole(1, FARTHEST), null);
    public static final Property<Integer> HEIGHT =
            new Property<>("height", "Height", new Codec.Whole(1, FARTHEST), null);
    /** A width that follows the content when it is 0. */
    public static final Property<Integer> FREE_WIDTH = whole("width", "Width", 0, FARTHEST, 0);

    public static final Property<Integer> FREE_HEIGHT = whole("height", "Height", 0, FARTHEST, 0);
    public static final Property<Integer> THICKNESS = whole("thickness", "Thickness", 1, FARTHEST, 1);
    public static final Property<Boolean> FILL = flag("fill", "Filled", false);
    public static final Property<FillPattern> PATTERN = choice("pattern", "Pattern", FillPattern.SOLID);
    public static final Property<Ink> INK = choice("ink", "Ink", Ink.ON);
    static final Property<String> VALUE = reference(Reference.AssetType.VALUE);

    static Property<Integer> coordinate(String key, String label) {
        return new Property<>(key, label, new Codec.Whole(-FARTHEST, FARTHEST), null);
    }

    static Property<Integer> whole(String key, String label, int min, int max, int fallback) {
        return new Property<>(key, label, new Codec.Whole(min, max), fallback);
    }

    static Property<Boolean> flag(String key, String label, boolean fallback) {
        return new Property<>(key, label, new Codec.Flag(), fallback);
    }

    static <E extends Enum<E>> Property<E> choice(String key, String label, E fallback) {
        return new Property<>(key, label, new Codec.Choice<>(fallback.getDeclaringClass()), fallback);
    }

    static Property<String> reference(Reference.AssetType target) {
        return new Property<>(Words.id(target), Words.capitalised(Words.id(target)), new Codec.Name(target), null);
    }

    /** Refuses a value that could not be read back from a file. */
    public void require(T value) {
        codec.objection(value).ifPresent(wanted -> {
            throw new UserException("\"" + key + "\" is past its limits", "Use " + wanted + ".");
        });
    }
}
