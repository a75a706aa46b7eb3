package dev.oledsmith.font;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the font cases of the reference material, whose expected glyphs come from outside. */
class FontCasesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "05-column-font-table", "06-thingpulse-font", "07-u8x8-font", "08-lvgl-font", "09-uint16-row-font",
                        "10-font-to-py",
                "11-bdf-no-endfont", "13-pixel-ttf-hinted", "14-pixel-ttf-no-size", "19-variable-weight", "20-woff2",
                        "21-colour-font",
                "22-bdf-national-charset", "30-gfx-range-mismatch", "31-bdf-duplicate-code"
            })
    void theGlyphsAreTheExpectedOnes(String name) throws IOException {
        Path example = Outside.shared("cases/" + name);
        List<Object> command = new ArrayList<>(
                List.of(Files.readString(example.resolve("cmd")).strip().split(" ")));
        command.set(2, example.resolve((String) command.get(2)));
        command.set(command.size() - 1, folder.resolve("out.bdf"));

        Cli result = Cli.ok(command.subList(1, command.size()).toArray());

        BitmapFont expected = read(example.resolve("expected.bdf"));
        BitmapFont font = read(folder.resolve("out.bdf"));
        int down = Files.exists(example.resolve("any-baseline"))
                ? font.glyphOrBox('A').top() - expected.glyphOrBox('A').top()
                : 0;
        assertThat(expected.glyphs())
                .allSatisfy((code, glyph) -> assertThat(font.glyph(code).map(found -> found.shifted(0, down)))
                        .as(Glyph.name(code))
                        .contains(glyph));
        if (Files.exists(example.resolve("says"))) {
            assertThat(result.err())
                    .containsPattern(Files.readString(example.resolve("says")).strip());
        }
    }

    private static BitmapFont read(Path file) {
        return Fonts.read(InputFiles.bytes(file, 1), FontOptions.PLAIN, "a").subset(code -> true);
    }
}
