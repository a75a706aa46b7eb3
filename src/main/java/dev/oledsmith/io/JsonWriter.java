package dev.oledsmith.io;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists and plain values as JSON, the same way every time. All is on one line unless marked. */
public final class JsonWriter {
    private final StringBuilder out = new StringBuilder();

    private record Tall(Object collection) {}

    private JsonWriter() {}

    /** Marks a map or a list to be written one member a line. */
    public static Object tall(Object collection) {
        return new Tall(collection);
    }

    /** Builds an ordered map from alternating keys and values, leaving out the values that are null. */
    public static Map<String, Object> object(@Nullable Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            Object value = keysAndValues[i + 1];
            if (value != null) {
                object.put(String.valueOf(keysAndValues[i]), value);
            }
        }
        return object;
    }

    /** Returns an object, tall or not, with more members at its end. */
    public static Object extended(Object object, Map<String, Object> more) {
        if (object instanceof Tall wrapper) {
            return tall(extended(wrapper.collection(), more));
        }
        Map<Object, Object> all = new LinkedHashMap<>((Map<?, ?>) object);
        all.putAll(more);
        return all;
    }

    public static String hexByte(int value) {
        return String.format("0x%02X", value);
    }

    public static String write(Object value) {
        var writer = new JsonWriter();
        writer.append(value, "");
        return writer.out.append('\n').toString();
    }

    private void append(Object marked, String indent) {
        boolean tall = marked instanceof Tall;
        Object value = marked instanceof Tall wrapper ? wrapper.collection() : marked;
        if (value instanceof Map<?, ?> map) {
            appendAll(map.entrySet(), "{}", tall, indent);
        } else if (value instanceof Collection<?> items) {
            appendAll(items, "[]", tall, indent);
        } else if (value instanceof Map.Entry<?, ?> member) {
            append(member.getKey(), indent);
            out.append(": ");
            append(member.getValue(), indent);
        } else if (value instanceof Enum<?> constant) {
            append(Words.id(constant), indent);
        } else if (value instanceof String text) {
            JsonStringEncoder.getInstance().quoteAsString(text, out.append('"'));
            out.append('"');
        } else {
            out.append(value);
        }
    }

    private void appendAll(Collection<?> members, String brackets, boolean tall, String indent) {
        String inner = tall ? indent + "  " : indent;
        String separator = tall ? "\n" + inner : "";
        out.append(brackets.charAt(0));
        for (Object member : members) {
            out.append(separator);
            append(member, inner);
            separator = tall ? ",\n" + inner : ", ";
        }
        out.append(tall && !members.isEmpty() ? "\n" + indent : "").append(brackets.charAt(1));
    }
}
