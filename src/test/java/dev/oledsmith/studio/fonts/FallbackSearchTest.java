package dev.oledsmith.studio.fonts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.check.Checks;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.freetype.FontCoverage;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.testing.Designs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FallbackSearchTest {
    @TempDir
    Path folder;

    @Test
    void withNothingInstalledABuiltInOutlineFontIsSizedToTheLine() {
        Design design = text("smith-text-12", "Բարեւ");

        Fallback best = search(design, "smith-text-12", Map.of()).get(0);
        Design mended = best.addedTo(EditState.of(design), "smith-text-12").design();

        assertThat(best.title()).isEqualTo("DejaVu Sans");
        assertThat(best.size()).isBetween(9, 12);
        assertThat(new Box(0, 8, 128, 12).contains(Designs.frame(mended).litBounds()))
                .isTrue();
        assertThat(Checks.run(Designs.renderer(mended))).isEmpty();
    }

    @Test
    void aFontThatHasThemAllComesFirstAndOneThatHasNoneIsNotOffered() {
        Path some = bdf("some", 12, "温");
        Path all = bdf("all", 20, "温度");
        Path fitting = bdf("fitting", 12, "温度");

        assertThat(search(
                        text("smith-text-12", "温度"),
                        "smith-text-12",
                        installed(some, bdf("none", 12, "x"), all, fitting)))
                .extracting(Fallback::description)
                .containsExactly("fitting, 12 px", "all, 20 px, 8 rows too tall", "some, 12 px, lacks 1");
    }

    @Test
    void theSavedProjectHasItsOwnCopyWhichTheNextFontIsOffered() throws IOException {
        Path installed = bdf("han", 12, "温");
        Design design = Designs.of("{type: 'text', x: 0, y: 8, font: 'smith-text-12', text: '温'},"
                + "{type: 'text', x: 40, y: 8, font: 'smith-text-16', text: '温'}");
        Fallback first = search(design, "smith-text-12", installed(installed)).get(0);
        Path project = folder.resolve("project/a.oled.json");
        ProjectFile.save(first.addedTo(EditState.of(design), "smith-text-12").design(), project);
        Design opened = ProjectFile.open(project).design();

        Fallback second = search(opened, "smith-text-16", installed(installed)).get(0);
        Files.delete(installed);
        Design mended = second.addedTo(EditState.of(opened), "smith-text-16").design();

        assertThat(mended.library().fonts()).containsOnlyKeys("han-12", "smith-text-12", "smith-text-16");
        assertThat(Designs.frame(mended).litCount()).isEqualTo(2 * 12);
    }

    @Test
    void theCharactersOfEveryLanguageCountButNotThoseThatDrawNothing() {
        Designs.write(folder.resolve("texts.csv"), "en,zh\nHeat,温\u200D度 A\n");
        Path project = Designs.write(folder.resolve("a.oled.json"), """
                {format: 1, name: 'a', panel: 'ssd1306-128x64', language: 'en', translations: ['texts.csv'],
                 screens: [{name: 'main', elements: [{type: 'text', x: 0, y: 0, text: 'Heat'}]}]}
                """);

        assertThat(FallbackSearch.missing(
                        Designs.renderer(ProjectFile.open(project).design()), "smith"))
                .isEqualTo(CharacterSet.of("温度"));
    }

    @Test
    void aFontWithNoNameGoesByItsFile() throws IOException {
        Path file = bdf("nameless", 12, "温");
        Files.writeString(file, Files.readString(file).replace("FAMILY_NAME", "NOTICE"));

        assertThat(search(text("smith-text-12", "温"), "smith-text-12", installed(file)))
                .extracting(Fallback::title)
                .containsExactly("nameless");
    }

    private static Design text(String font, String words) {
        return Designs.of("{type: 'text', x: 0, y: 8, font: '" + font + "', text: '" + words + "'}");
    }

    private static List<Fallback> search(Design design, String font, Map<Path, FontCoverage> installed) {
        Renderer renderer = Designs.renderer(design);
        return new FallbackSearch(renderer, font, FallbackSearch.missing(renderer, font)).among(installed);
    }

    private static Map<Path, FontCoverage> installed(Path... files) {
        return Stream.of(files)
                .collect(Collectors.toMap(file -> file, file -> FontCoverage.of(InputFiles.bytes(file, 1))));
    }

    /** Each glyph is one upright stroke, from two rows below the baseline. */
    private Path bdf(String name, int size, String characters) {
        String glyphs = characters
                .codePoints()
                .mapToObj(code -> "STARTCHAR c\nENCODING " + code + "\nSWIDTH 500 0\nDWIDTH 2 0\nBBX 1 " + size
                        + " 0 -2\nBITMAP\n" + "80\n".repeat(size) + "ENDCHAR\n")
                .collect(Collectors.joining());
        return Designs.write(folder.resolve(name + ".bdf"), """
                STARTFONT 2.1
                FONT made
                SIZE %2$s 72 72
                FONTBOUNDINGBOX 1 %2$s 0 -2
                STARTPROPERTIES 4
                FAMILY_NAME "%1$s"
                PIXEL_SIZE %2$s
                CHARSET_REGISTRY "ISO10646"
                CHARSET_ENCODING "1"
                ENDPROPERTIES
                CHARS %3$s
                %4$sENDFONT
                """.formatted(name, size, characters.length(), glyphs));
    }
}
