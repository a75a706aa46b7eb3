package dev.oledsmith.design.element;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** A kind of element: its name in files and its properties, which are its record's components in order. */
public final class Kind {
    private final String type;
    private final String label;
    private final Class<? extends Drawable> recordClass;
    private final List<Property<?>> properties;
    private final Map<String, Method> accessors = new HashMap<>();
    private final Constructor<? extends Drawable> constructor;

    Kind(String type, String label, Class<? extends Drawable> recordClass, Property<?>... properties) {
        this.type = type;
        this.label = label;
        this.recordClass = recordClass;
        this.properties = List.of(properties);
        RecordComponent[] components = recordClass.getRecordComponents();
        List<String> names = Stream.of(components).map(RecordComponent::getName).toList();
        if (!names.equals(this.properties.stream().map(Property::key).toList())) {
            throw new IllegalArgumentException("The properties of " + type + " must be " + names);
        }
        Stream.of(components).forEach(component -> accessors.put(component.getName(), component.getAccessor()));
        Class<?>[] types = Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        this.constructor = reflect(() -> recordClass.getConstructor(types));
        // They are public already. This only spares each call its access check, which adds up in a large project.
        constructor.setAccessible(true);
        accessors.values().forEach(accessor -> accessor.setAccessible(true));
    }

    /** Describes a kind whose first properties are those of its box. */
    static Kind boxed(String type, String label, Class<? extends Boxed> recordClass, Property<?>... others) {
        Stream<Property<?>> box = Stream.of(Property.X, Property.Y, Property.WIDTH, Property.HEIGHT);
        return new Kind(
                type, label, recordClass, Stream.concat(box, Stream.of(others)).toArray(Property<?>[]::new));
    }

    public String type() {
        return type;
    }

    public String label() {
        return label;
    }

    public List<Property<?>> properties() {
        return properties;
    }

    Class<? extends Drawable> recordClass() {
        return recordClass;
    }

    Drawable create(Function<Property<?>, Object> valueOf) {
        Object[] values = new Object[properties.size()];
        Arrays.setAll(values, i -> valueOf.apply(properties.get(i)));
        return reflect(() -> constructor.newInstance(values));
    }

    @SuppressWarnings("unchecked")
    <T> T get(Drawable drawable, Property<T> property) {
        return (T) reflect(() ->
                requireNonNull(accessors.get(property.key()), property.key()).invoke(drawable));
    }

    private interface Reflection<T> {
        T run() throws ReflectiveOperationException;
    }

    private static <T> T reflect(Reflection<T> reflection) {
        try {
            return reflection.run();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("An element kind does not match its record", e);
        }
    }
}
