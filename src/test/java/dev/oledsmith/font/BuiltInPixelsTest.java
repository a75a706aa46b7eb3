package dev.oledsmith.font;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.io.Bundled;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

/** Built-in glyphs are part of every project that names their font, so none may change. A new look needs a new name. */
class BuiltInPixelsTest {
    private static final Path RELEASED = Path.of("src/test/resources/released/glyphs.txt");

    @Test
    void everyFontAndIconHasThePixelsThatItWasReleasedWith() throws IOException {
        Stream<String> icons = Bundled.names("fonts/icons", ".bdf").stream().map(name -> "icons/" + name);

        assertThat(Stream.concat(Fonts.builtInNames().stream(), icons).sorted().map(BuiltInPixelsTest::summary))
                .containsExactlyElementsOf(Files.readAllLines(RELEASED));
    }

    private static String summary(String name) {
        Font font = Fonts.read(Bundled.bytes("fonts/" + name + ".bdf"), FontOptions.PLAIN, name);
        var sum = new CRC32();
        font.codePoints().forEach(code -> {
            Glyph glyph = font.glyphOrBox(code).trimmed();
            String rows = String.join("/", glyph.bitmap().rows());
            sum.update((code + " " + glyph.advance() + " " + glyph.left() + " " + glyph.top() + " " + rows + "\n")
                    .getBytes(UTF_8));
        });
        return name + ": line " + font.ascent() + "+" + font.descent() + ", "
                + font.codePoints().count() + " glyphs, " + Long.toHexString(sum.getValue());
    }
}
