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
    private Encodings() {}

    /** Tells whether it is UTF-16 or UTF-32. */
    static boolean isWide(byte[] bytes) {
        return !Arrays.equals(InputFiles.narrowed(bytes), bytes);
    }

    /** A file that starts with the mark of UTF-8 is in no code page, however damaged it is. */
    static boolean isCodePage(byte[] bytes) {
        return !isWide(bytes) && decoded(bytes, UTF_8).isEmpty() && !new String(bytes, UTF_8).startsWith("\uFEFF");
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
