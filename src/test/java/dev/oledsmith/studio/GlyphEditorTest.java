package dev.oledsmith.studio;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.pixel.Box;
import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;

class GlyphEditorTest extends StudioDriver {
    @Test
    void anEditedGlyphShowsOnEveryScreenAndIsSaved() {
        open("{type: 'text', x: 0, y: 0, font: 'smith-small', text: 'L'}");
        keys("Ctrl+Shift+D, N, F4");
        enter("#glyphSearch", "capital letter l");
        enter("#glyphSearch", "L");

        click("#glyph-flip-across");
        click("#glyph-shift-right");
        click("#glyph-embolden");
        robot.interact(() -> node("#glyph-canvas").requestFocus());
        keys("Space");
        String edited = "...##\n...##\n...##\n...##\n#####";
        assertThat(state().design().screens())
                .hasSize(2)
                .allSatisfy(screen ->
                        assertPixels(editor().renderer().render(screen).cropped(new Box(0, 0, 5, 5)), edited));
        enter("#glyph-right-bearing", "3");
        assertThat(selectionBounds().width()).isEqualTo(8);
        robot.interact(() -> node("#glyph-canvas").requestFocus());
        keys("Ctrl+Z");
        assertThat(selectionBounds().width()).isEqualTo(5);

        chosenFiles.add(folder.resolve("a.oled.json"));
        keys("Ctrl+S");
        settle();
        assertThat(ProjectFile.open(folder.resolve("a.oled.json")).design()).isEqualTo(state().design());
    }

    @Test
    void aFontIsDrawnFromNothingAndExported() throws IOException {
        open("{type: 'text', x: 0, y: 0, text: '😀x'}");
        keys("N");
        robot.clickOn(labelled("F_ont")).clickOn(labelled("New Font…"));
        choose("#newFontSet", "Only those below");
        answer("Create");
        click("#glyph-add-glyph");
        node(".dialog-pane");
        write("U+1F600");
        answer("OK");
        Node canvas = node("#glyph-canvas");
        robot.drag(canvas).dropBy(0, 60);
        click("#glyph-copy-glyph");
        node(".dialog-pane");
        write("y");
        answer("OK");
        enter("#glyph-fallback-fonts", "smith-small");
        Font font = onFx(() -> editor().renderer().font("my-font"));
        assertThat(font.glyph('y'))
                .isEqualTo(font.glyph(0x1F600))
                .get()
                .extracting(glyph -> glyph.bitmap().width())
                .isEqualTo(1);
        click("#glyph-delete-glyph");

        chosenFiles.add(folder.resolve("mine.bdf"));
        click("#glyph-export-font");
        answer("Export…");

        Font exported = Fonts.read(Files.readAllBytes(folder.resolve("mine.bdf")), FontOptions.PLAIN, "a");
        assertThat(exported.codePoints()).containsExactly((int) 'x', 0x1F600);
        assertThat(TextLayout.sample(exported, "😀x", 9).litCount()).isEqualTo(frame().litCount());
        assertThat(editor().renderer().font("my-font").glyph('y'))
                .isEqualTo(Fonts.builtIn("smith-small").glyph('y'));
    }

    @Test
    void anOutlineFontIsAddedAtTheSizeAskedFor() {
        open("{type: 'text', x: 0, y: 0, text: 'H'}");
        keys("N");

        robot.clickOn(labelled("F_ont")).clickOn(labelled("Add Installed Font…"));
        answer("OK");
        robot.clickOn(this.<Node>node("#fontSize"));
        keys("Ctrl+A");
        write("24");
        node("#fontPreview .glass-chip");
        answer("OK");

        await("the font", () -> editor().design().library().fonts().containsKey("dejavu-sans-24"));
        assertThat(frame().litBounds().height()).isEqualTo(18);
    }
}
