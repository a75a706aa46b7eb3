package dev.oledsmith.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** One generated file. */
public final class OutputFile {
    private final String path;
    private final byte[] content;
    private final Kind kind;

    enum Kind {
        /** Text that starts with the notice by which a later export knows it. */
        SOURCE,
        /** Text for the user to edit, so it is written only if it is not there. */
        SETTINGS,
        BINARY
    }

    OutputFile(String path, byte[] content, Kind kind) {
        this.path = path;
        this.content = content.clone();
        this.kind = kind;
    }

    static OutputFile source(String path, String text) {
        return new OutputFile(path, text.getBytes(UTF_8), Kind.SOURCE);
    }

    /** Returns its place below the output folder, with forward slashes. */
    public String path() {
        return path;
    }

    public byte[] content() {
        return content.clone();
    }

    /** Returns it for reading: text as it is, and binary content in hex. */
    public List<String> lines() {
        return kind == Kind.BINARY
                ? SourceText.hexLines(content)
                : new String(content, UTF_8).lines().toList();
    }

    Kind kind() {
        return kind;
    }
}
