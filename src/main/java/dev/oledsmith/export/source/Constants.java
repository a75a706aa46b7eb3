package dev.oledsmith.export.source;

import dev.oledsmith.io.UserException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The constant data of a generated file, each named after the first asset that needs it. Equal ones are stored once. */
public final class Constants {
    public static final int MOST_BYTES = 1 << 24;

    private final Identifiers names;
    private final String reservedPrefix;
    private final Map<List<Object>, Declared> byContent = new LinkedHashMap<>();
    private int bytes;

    /** Some indented lines between a head and a tail. {@code bytes} is what it takes on an AVR. */
    public record Declared(String name, String comment, String head, List<String> lines, String tail, int bytes) {}

    /** No name will start like the project's own, with {@code prefix}. */
    public Constants(Identifiers names, String prefix) {
        this.names = names;
        this.reservedPrefix = prefix + "_";
    }

    /**
     * Returns the constant's name, such as {@code font_smith_bold}.
     *
     * @param head has {@code %s} in place of the name
     */
    public String add(String kind, String asset, String head, List<String> lines, String tail, int size) {
        return byContent
                .computeIfAbsent(List.of(head, lines), unseen -> {
                    String wanted = Identifiers.snakeCase(kind + " " + asset, kind);
                    wanted = wanted.equals(kind) ? kind + " data" : wanted;
                    String name = names.claim(wanted.startsWith(reservedPrefix) ? "the " + wanted : wanted, kind);
                    bytes += size;
                    requireWithinLimit(bytes);
                    return new Declared(name, SourceText.remark(asset), head.formatted(name), lines, tail, size);
                })
                .name();
    }

    /** Adds an array or a structure of C that lies in flash. {@code declarator} is such as {@code uint8_t %s[]}. */
    public String inFlash(String kind, String asset, String declarator, List<String> lines, int size) {
        return add(kind, asset, "static const " + declarator + " OLEDSMITH_TABLE = {", lines, "};", size);
    }

    public String inFlash(String kind, String asset, byte[] content) {
        return inFlash(kind, asset, "uint8_t %s[]", SourceText.hexLines(content), content.length);
    }

    public List<Declared> all() {
        return List.copyOf(byContent.values());
    }

    public int bytes() {
        return bytes;
    }

    public static void requireWithinLimit(long bytes) {
        if (bytes > MOST_BYTES) {
            throw new UserException(
                    "the data is past the limit of 16 MiB", "Use fewer or smaller animations and glyphs.");
        }
    }
}
