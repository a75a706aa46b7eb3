package dev.oledsmith.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTargetTest {
    private static final String PROJECT = Designs.text(
                    "images: {Dot: {rows: ['#.', '..', '.#']}}, values: {n: {type: 'int', min: 0, max: 9, sample: 7}},",
                    "{type: 'text', x: 1, y: 2, text: 'A{n}'}")
            .replace("'main'", "'a \"b\" */'");

    @TempDir
    Path folder;

    @Test
    void theWorkedExamplesPlayBack() throws IOException {
        Bitmap frame = Designs.frame(ProjectFile.parse(PROJECT, "demo"));
        assertThat(export(Path.of("templates/export/stm32-ssd1306")).exitCode()).isZero();
        assertThat(export(Path.of("templates/export/xbm")).exitCode()).isZero();
        Designs.write(folder.resolve("out/main.c"), """
                #include <stdio.h>
                #include "demo_pictures.h"
                int main(void) { fwrite(demo_screen_a_b, 1, 1024, stdout); fwrite(demo_image_dot, 1, DEMO_IMAGE_DOT_HEIGHT, stdout); return 0; }
                """);

        assertThat(Compilers.runC(folder.resolve("out"), Compilers.C99))
                .startsWith(Layout.ROW_MSB.pack(frame))
                .endsWith(0x80, 0, 0x40);
        // Netpbm reads XBM, and takes a set bit for black.
        assertThat(Outside.run(folder, "xbmtopbm", "out/demo_a_b.xbm")).endsWith(Layout.ROW_MSB.pack(frame));
    }

    @Test
    void theDocumentedDataIsThereHoweverTheTemplateWasSaved() throws IOException {
        Path template = Files.write(folder.resolve("PROJECT.txt.mustache"), """
                \uFEFF{{project.ID}} {{panel.controller}} {{panel.width}} {{panel.address}} {{#panel.init.bytes}}{{#-first}}{{hex}}{{/-first}}{{/panel.init.bytes}}
                {{#screens}}{{name.raw}} {{name.c}} {{name.json}} {{name.comment}} {{upright.page.size}}{{/screens}}
                {{#images}}{{id}} {{#rows}}{{.}}|{{/rows}} {{#frames}}{{delay}} {{#column.bytes}}{{decimal}}{{^-last}},{{/-last}}{{/column.bytes}}{{/frames}}{{/images}}
                {{#fonts}}{{id}} {{glyphCount}} {{#glyphs}}{{#-last}}{{code}} {{character.java}}{{/-last}}{{/glyphs}}{{/fonts}}
                {{#values}}{{id}}={{sample.raw}}{{/values}}
                """.replace("\n", "\r\n")
                .getBytes(StandardCharsets.UTF_16LE));

        assertThat(export(template).err()).contains("each value at its sample: n");
        assertThat(folder.resolve("out/demo.txt")).hasContent("""
                DEMO SSD1306 128 0x3C AE
                a "b" */ "a \\042b\\042 */" "a \\"b\\" */" a "b" [U+002A][U+002F] 1024
                dot #.|..|.#| 100 1,4
                smith 11 65 "A"
                n=7
                """);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{{#screens}}{{widht}}{{/screens}} | the data has no 'widht' (line 2)",
                "{{#screns}}x{{/screns}} | 'screns'",
                "{{#screens}} | line 2",
                "{{}} | a tag is empty",
                "{{=}} | a tag is empty",
                "{{project.id.class}} | class",
                "{{#screens}}{{bitmap}}{{/screens}} | the data has no 'bitmap'",
                "{{project.NAME}} | NAME",
                "{{screen.id}} | screen",
                "{{>../secret}} | cannot name a partial",
                "{{>absent}} | _absent.mustache: cannot read it",
                "{{>self}} | nest without end",
                "{{#screens}}{{#page.bytes}}{{#page.bytes}}{{#page.lines}}{{.}}{{/page.lines}}{{/page.bytes}}{{/page.bytes}}{{/screens}} | past the limit"
            })
    void aFaultyTemplateIsExplainedAndWritesNothing(String text, String explanation) {
        Designs.write(folder.resolve("_self.mustache"), "{{>self}}");

        export(Designs.write(folder.resolve("bad.h.mustache"), "fine\n" + text)).failsWith(1, ".mustache", explanation);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void theTemplateIsAskedFor() {
        Cli.run("export", project(), "--target", "template", "-o", folder).failsWith(2, "--template");
        Cli.run("export", project(), "--target", "c", "--template", folder, "-o", folder)
                .failsWith(2, "--template");
        export(folder).failsWith(1, "has no template");
        export(project()).failsWith(1, "Name it like");
    }

    private Path project() {
        return Designs.write(folder.resolve("demo.oled.json"), PROJECT);
    }

    private Cli export(Path template) {
        return Cli.run(
                "export", project(), "--target", "template", "--template", template, "-o", folder.resolve("out"));
    }
}
