package dev.oledsmith.translation;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.io.InputFiles;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;

/** Tells Unicode from the code pages that spreadsheets and older PO files use. */
final class Encodings {
    private static final char REPLACEMENT = 0xFFFD;

    private Encodings() {}

    /** Tells whether it is UTF-16 or UTF-32. */
    static boolean isWide(byte[] bytes) {
        return !Arrays.equals(InputFiles.narrowed(bytes), bytes);
    }

    /** A file that has the mark of UTF-8, or whose letters are mostly valid in it, is damaged UTF-8 and in no code page. */
    static boolean isCodePage(byte[] bytes) {
        if (isWide(bytes) || decoded(bytes, UTF_8).isPresent()) {
            return false;
        }
        String text = new String(bytes, UTF_8);
        long invalid = text.chars().filter(c -> c == REPLACEMENT).count();
        long valid = text.chars().filter(c -> c > '~').count() - invalid;
        return !text.startsWith("\uFEFF") && valid <= 2 * invalid;
    }

    /** Returns nothing if the bytes are not valid in the charset. */
    static Optional<String> decoded(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
