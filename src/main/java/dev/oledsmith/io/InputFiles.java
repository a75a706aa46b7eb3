package dev.oledsmith.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Reads users' files, with a size limit, and decodes text however an editor saved it. */
public final class InputFiles {
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");

    private InputFiles() {}

    /** Resolves a path that a file names, with either kind of slash, from that file's folder. */
    public static Path resolve(Path folder, String written) {
        try {
            return folder.resolve(written.replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw new UserException(
                    Words.quoted(written) + " cannot be a path here (" + e.getReason() + ")",
                    "Correct it, or run under a UTF-8 locale.");
        }
    }

    /** Returns a file's name without its extensions, short enough to name something by. */
    public static String stem(Path file) {
        String stem = String.valueOf(file.getFileName())
                .replaceFirst("(\\.[^.]*)?(\\.gz)?$", "")
                .strip();
        return stem.isEmpty() ? "imported" : stem.substring(0, Math.min(stem.length(), 60));
    }

    /** Reads an input, which the running command then cannot replace: see {@link ReadFiles}. */
    public static byte[] bytes(Path file, int mostMebibytes) {
        ReadFiles.add(file);
        return earlierOutput(file, mostMebibytes);
    }

    /** Reads a file only to compare it with what may replace it. */
    public static byte[] earlierOutput(Path file, int mostMebibytes) {
        int limit = mostMebibytes << 20;
        if (Files.isDirectory(file)) {
            throw new UserException(file.toString(), "this is a folder", "Name a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // Pipes have no size, so the read is bounded too.
            if (Files.size(file) <= limit) {
                byte[] bytes = in.readNBytes(limit + 1);
                if (bytes.length <= limit) {
                    return bytes;
                }
            }
        } catch (IOException e) {
            throw UserException.ofFile(file, "read", e);
        }
        throw new UserException(
                file.toString(),
                "the file is larger than the limit of " + mostMebibytes + " MiB",
                "Check that it is the right file, or split it.");
    }

    /** Decodes UTF-8, UTF-16 or UTF-32. A legacy code page is ambiguous, so it is refused with its line. */
    public static String text(byte[] bytes, String place) {
        Charset charset = charsetOf(bytes);
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean failed = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String text = decoded.flip().toString();
        if (failed) {
            long line = (text + ".").lines().count();
            throw new UserException(
                    place + ":" + line, "this is not " + charset + " text", "Save the file as UTF-8 and try again.");
        }
        return withoutMarks(text);
    }

    /** Decodes a format in which only comments can hold anything but ASCII, so that no code page is an error. */
    public static String asciiText(byte[] bytes) {
        return withoutMarks(new String(bytes, charsetOf(bytes)));
    }

    /** Returns text in which ASCII takes one byte: a wide encoding becomes UTF-8, and any other is not copied. */
    public static byte[] narrowed(byte[] bytes) {
        return charsetOf(bytes).equals(UTF_8) ? bytes : asciiText(bytes).getBytes(UTF_8);
    }

    /** Drops byte-order marks in front, and the padding and DOS end-of-file mark behind. */
    private static String withoutMarks(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == '\uFEFF') {
            start++;
        }
        while (end > start && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == 0x1A)) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Every format read here starts with ASCII, so zero bytes give away a wide encoding that has no mark. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 4) {
            return UTF_8;
        }
        int start = ByteBuffer.wrap(bytes).getInt();
        if (start >>> 16 == 0) {
            return UTF_32BE;
        }
        if ((start & 0xFFFF) == 0) {
            return UTF_32LE;
        }
        if (start >>> 16 == 0xFEFF || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return start >>> 16 == 0xFFFE || bytes[1] == 0 ? StandardCharsets.UTF_16LE : UTF_8;
    }
}
