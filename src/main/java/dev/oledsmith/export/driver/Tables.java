package dev.oledsmith.export.driver;

import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.UserException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A driver's constant data, by name. Equal tables are stored once. */
final class Tables {
    /** The reach of a list's offsets. */
    private static final int MOST_BYTES = 1 << 24;

    private final Map<ByteBuffer, Table> byContent = new LinkedHashMap<>();
    private final Bytes all = new Bytes();

    private record Table(String name, String about, int offset, int length) {}

    /** Returns the table's name, which is its kind and a number. */
    String add(String kind, String about, byte[] content) {
        Table table = byContent.computeIfAbsent(ByteBuffer.wrap(content), unseen -> {
            all.add(content);
            return new Table(kind + "_" + (byContent.size() + 1), about, all.size() - content.length, content.length);
        });
        if (all.size() > MOST_BYTES) {
            throw new UserException(
                    "the driver's data is past the limit of 16 MiB", "Use fewer or smaller animations.");
        }
        return table.name();
    }

    int size() {
        return all.size();
    }

    /** Returns all tables, one after another. */
    byte[] joined() {
        return all.toArray();
    }

    List<Object> model() {
        List<Object> tables = new ArrayList<>();
        byte[] joined = joined();
        byContent
                .values()
                .forEach(table -> tables.add(JsonWriter.object(
                        "name", table.name(),
                        "about", SourceText.comment(table.about()),
                        "offset", table.offset(),
                        "lines",
                                SourceText.hexLines(
                                        Arrays.copyOfRange(joined, table.offset(), table.offset() + table.length())))));
        return tables;
    }
}
