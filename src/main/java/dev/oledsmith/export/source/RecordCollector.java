package dev.oledsmith.export.source;

import com.samskivert.mustache.DefaultCollector;
import com.samskivert.mustache.Mustache;
import dev.oledsmith.io.Words;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lets a template read a record's members, as {@link SourceText#fill} describes, and nothing else by accident. */
public final class RecordCollector extends DefaultCollector {
    @Override
    public @Nullable Iterator<?> toIterator(Object value) {
        return value instanceof Optional<?> optional ? optional.stream().iterator() : super.toIterator(value);
    }

    @Override
    public Mustache.@Nullable VariableFetcher createFetcher(Object context, String name) {
        if (context instanceof Map) {
            return super.createFetcher(context, name);
        }
        Optional<Method> exact = member(context, name);
        if (exact.isEmpty() && name.equals(Words.upper(name))) {
            return member(context, Words.lower(name))
                    .<Mustache.VariableFetcher>map(
                            method -> (owner, unused) -> Words.upper(String.valueOf(method.invoke(owner))))
                    .orElse(null);
        }
        return exact.<Mustache.VariableFetcher>map(method -> (owner, unused) -> method.invoke(owner))
                .orElse(null);
    }

    /** The methods of strings and numbers would hide the names of the records around them. */
    private static Optional<Method> member(Object context, String name) {
        Class<?> type = context instanceof Collection ? Collection.class : context.getClass();
        return Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getMethods()))
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == 0)
                .filter(method ->
                        type == Collection.class || method.getDeclaringClass().getModule() != Object.class.getModule())
                .filter(Method::trySetAccessible)
                .findFirst();
    }
}
