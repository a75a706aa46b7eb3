package dev.oledsmith.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.MadeFonts;
import dev.oledsmith.testing.Pictures;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;

class FontImportJobsTest extends StudioDriver {
    @Test
    void aPixelFontIsAddedAtItsOwnSizeAndTheUserIsTold() {
        open("{type: 'text', x: 0, y: 0, text: 'E'}");
        click(1, 4);

        drop(MadeFonts.file("pixel-10.woff2"));

        await("the font", () -> editor().design().library().fonts().containsKey("pixel-10"));
        assertThat(frame().cropped(frame().litBounds()))
                .isEqualTo(Pictures.of("####\n#...\n#...\n###.\n#...\n#...\n####"));
        labelled("Added the font pixel-10. This is a pixel font, so it is drawn at its own size, 10.");
    }

    @Test
    void aPlainTableAndAPythonModuleAreTakenForFonts() {
        open("{type: 'text', x: 0, y: 0, text: 'E'}");

        drop(Path.of("src/test/resources/font-sources/glcdfont.c").toAbsolutePath());
        await("the table", () -> editor().design().library().fonts().containsKey("glcdfont"));
        labelled("Options…");
        drop(Path.of("src/test/resources/font-sources/twig10.py").toAbsolutePath());
        await("the module", () -> editor().design().library().fonts().containsKey("twig10"));

        assertThat(editor().design().library().images()).isEmpty();
    }

    @Test
    void aVariableFontOffersItsAxes() {
        open("{type: 'text', x: 0, y: 0, text: 'L'}");
        click(1, 4);

        drop(MadeFonts.file("variable.ttf"));
        robot.clickOn(this.<Node>node("#axis-wght"));
        keys("Ctrl+A");
        write("1000");
        answer("OK");

        await("the font", () -> editor().design().library().fonts().containsKey("variable"));
        assertThat(frame().cropped(frame().litBounds())).isEqualTo(Pictures.of("###.\n###.\n####"));
    }

    @Test
    void ofSeveralFontsInASourceFileTheUserPicksOne() {
        open("{type: 'text', x: 0, y: 0, text: 'A'}");
        click(1, 4);

        drop(Designs.write(folder.resolve("two.h"), """
                uint8_t b[] = {0xA0, 0xD0}; GFXglyph g[] = {{0, 3, 1, 4, 0, 0}}; GFXglyph h[] = {{1, 4, 1, 5, 0, 0}};
                GFXfont thin = {b, g, 65, 65, 1}; GFXfont wide = {b, h, 65, 65, 1};
                """));
        ComboBox<String> faces = node("#fontFace");
        robot.interact(() -> faces.getSelectionModel().select("1  wide"));
        answer("OK");

        await("the font", () -> editor().design().library().fonts().containsKey("two"));
        assertThat(frame().cropped(frame().litBounds())).isEqualTo(Pictures.of("##.#"));
    }
}
