package dev.oledsmith.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.check.Check;
import dev.oledsmith.check.Checks;
import dev.oledsmith.check.Problem;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.program.MenuCursor;
import dev.oledsmith.program.Program;
import dev.oledsmith.program.Readings;
import dev.oledsmith.render.language.LanguageSubset;
import dev.oledsmith.runtime.OpPainter;
import dev.oledsmith.runtime.State;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguagesTest {
    private static final String VALUES = """
            values: {n: {type: 'int', min: 0, max: 99, sample: 7}, fan: {type: 'bool', sample: true},
                     mode: {type: 'enum', options: ['Bake', 'Grill'], sample: 'Grill'}},
            """;
    private static final String MENU = """
            {type: 'menu', x: 0, y: 20, width: 128, height: 44, rows: [
                {label: 'Mode', edit: 'mode'}, {label: 'Fan', edit: 'fan'}, {label: 'Step {n}', edit: 'n'},
                {label: 'Language', edit: 'language'}, {label: 'Français', do: 'language = fr'}]}
            """;
    private static final String TABLE = """
            en,de,fr
            Mode,Betrieb,Mode
            Fan,Lüfter,Ventilo
            Step {n},{n}. Stufe,Étape {n}
            Bake,Backen,Cuire
            Grill,Grillen,Griller
            on,an,oui
            off,aus,non
            Language,Sprache,Langue
            Français,Français,Français
            """;

    @TempDir
    Path folder;

    @Test
    void aTranslatedScreenIsTheScreenWrittenInThatLanguage() {
        Renderer renderer = open(project(
                TABLE,
                "{type: 'text', x: 0, y: 0, text: 'Step {n}'}, {type: 'text', x: 0, y: 9, text: '{mode} {fan}'}"));

        assertThat(renderer.languages()).containsExactly("en", "de", "fr");
        assertThat(frame(renderer.withValue("language", "de")))
                .isEqualTo(
                        Designs.frame(
                                Designs.of(
                                        "{type: 'text', x: 0, y: 0, text: '7. Stufe'}, {type: 'text', x: 0, y: 9, text: 'Grillen an'}")));
    }

    @Test
    void theProgramDrawsEveryLanguageAsTheRendererDoes() {
        for (Renderer project : List.of(open(Designs.KILN), open(project(TABLE, MENU)))) {
            Program program = ProgramCompiler.compile(project);
            for (String language : project.languages()) {
                for (int row = 0; row < 4; row++) {
                    Renderer shown = project.withState(
                                    State.START.at(row * 700L).withCursor(new MenuCursor(row, 0, row % 2 == 0, 1)))
                            .inLanguage(language);
                    for (int screen = 0; screen < program.screens().size(); screen++) {
                        assertThat(run(program, screen, shown))
                                .as(language + " " + row)
                                .isEqualTo(
                                        shown.render(project.design().screens().get(screen)));
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"he", "ar,en", "de,he,ar"})
    void someLanguagesLookAsTheyDoAmongAll(String codes) {
        Renderer all = open(Designs.KILN);
        List<String> kept = List.of(codes.split(","));
        Renderer some = LanguageSubset.of(all, kept);
        Program program = ProgramCompiler.compile(some);

        assertThat(some.languages()).containsExactlyInAnyOrderElementsOf(kept);
        assertThat(some.language()).isEqualTo(kept.contains("en") ? "en" : kept.get(0));
        for (String language : kept) {
            for (int screen = 0; screen < 2; screen++) {
                assertThat(run(program, screen, some.inLanguage(language)))
                        .isEqualTo(all.inLanguage(language)
                                .render(all.design().screens().get(screen)));
            }
        }
    }

    @Test
    void picturesAndMenusOfTheLanguagesFollowASubset() {
        Path project = Designs.write(
                folder.resolve("flags.oled.json"),
                Designs.text(
                        "translations: ['texts.csv'], images: {a: {rows: ['#']}, b: {rows: ['##']}, c: {rows: ['###']}},",
                        "{type: 'switch', x: 0, y: 0, value: 'language', images: ['a', 'b', 'c']}, {type: 'menu', x: 0, y: 9, width: 60, height: 40, value: 'language'}"));
        Designs.write(folder.resolve("texts.csv"), TABLE);

        for (List<String> kept : List.of(List.of("fr"), List.of("fr", "de"))) {
            Renderer some = LanguageSubset.of(open(project), kept);
            assertThat(run(ProgramCompiler.compile(some), 0, some)
                            .cropped(new Box(0, 0, 9, 1))
                            .litCount())
                    .isEqualTo(3);
        }
    }

    @Test
    void firmwareHoldsOnlyTheLanguagesAskedFor() throws IOException {
        Cli all = Cli.ok("export", Designs.KILN, "--target", "c-driver", "-o", folder.resolve("all"));
        Cli.ok("export", Designs.KILN, "--target", "c-driver", "--language", "en,HE", "-o", folder.resolve("some"));

        assertThat(all.err()).containsPattern("flash for each language.* en [\\d,]+ bytes, de .* he .* ar [1-9]");
        assertThat(Files.readString(folder.resolve("all/kiln.c"))).contains("Brennofen");
        assertThat(Files.readString(folder.resolve("some/kiln.c")))
                .contains("Kiln")
                .doesNotContain("Brennofen");
        assertThat(Files.readString(folder.resolve("some/kiln.h")))
                .contains("kiln_set_language", "KILN_LANGUAGE_HE")
                .doesNotContain("KILN_LANGUAGE_DE");
        Cli.run("export", Designs.KILN, "--target", "c", "--language", "it", "-o", folder)
                .failsWith(2, "Unknown language \"it\"", "en, de, he, ar");
    }

    @Test
    void checkNamesTheLanguageOfEachProblem() {
        Path project = project(
                "en,de,zh\nStart,Inbetriebnahme,启动\nStop,,Stop\nMode,Betriebsartenauswahlen,Mode\nBake,B,B\nGrill,Grillen,G\n",
                """
                {type: 'text', x: 0, y: 0, width: 40, text: 'Start'}, {type: 'text', x: 70, y: 0, text: 'Stop'},
                {type: 'text', x: 90, y: 10, text: 'Start', when: 'language != zh'},
                {type: 'menu', x: 0, y: 20, width: 128, height: 44, rows: [{label: 'Mode', edit: 'mode'}]}
                """);

        assertThat(Checks.run(open(project)).stream().filter(problem -> problem.check() != Check.UNUSED))
                .extracting(problem -> problem.language() + " " + Words.id(problem.check()) + " "
                        + problem.location().path())
                .containsExactly(
                        "de off-panel [2]",
                        "de clipped-text [0]",
                        "de value-collision [3]",
                        "zh missing-glyphs [0]",
                        "de untranslated [1]");
        assertThat(Cli.ok("check", project).out())
                .contains("in German (de): its box cuts off part of \"Inbetriebnahme\"", "Flash for each language")
                .doesNotContain("\"language\" is not used");
        assertThat(Cli.ok("render", project, "-o", folder.resolve("a.png")).err())
                .contains("in German (de): \"Stop\" has no translation");
    }

    @Test
    void aRightToLeftTextValueIsWarnedOf() {
        Design design = Designs.of(
                "fonts: {body: {base: 'dejavu-sans', size: 10}}, values: {name: {type: 'text', length: 4, characters: 'א-ת', sample: ''}},",
                "{type: 'text', x: 0, y: 0, font: 'body', text: '{name}'}");

        assertThat(Checks.run(Designs.renderer(design)))
                .extracting(Problem::check)
                .containsExactly(Check.SHAPING);
        assertThat(Checks.run(open(Designs.KILN))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Stufe, has no value",
        "Stufe {m}, has {m}",
        "{n} {fan}, has {fan} {n}",
        "Stufe {n:zz}, is not a format",
        "{n} {, has a {"
    })
    void aTranslationWithOtherValuesIsAnErrorAtItsLine(String translation, String message) {
        Path project = project("en,de\n\nStep {n}," + translation, "{type: 'text', x: 0, y: 0, text: 'Step {n}'}");

        Cli.run("render", project, "-o", folder.resolve("a.png")).failsWith(1, "texts.csv:3: ", message);
    }

    @Test
    void theLanguageValueTakesSettingsAndOutlivesAMissingFile() throws IOException {
        Path project = Designs.write(
                folder.resolve("a.oled.json"),
                Designs.text("translations: ['texts.csv'], values: {language: {stored: true, sample: 'fr'}},", ""));
        Designs.write(folder.resolve("texts.csv"), TABLE);
        Design design = ProjectFile.open(project).design();
        ProjectFile.save(design, project);

        assertThat(ProjectFile.open(project).design()).isEqualTo(design);
        assertThat(design.library().settingsOf("language").stored()).isTrue();
        Files.delete(folder.resolve("texts.csv"));
        assertThat(ProjectFile.open(project).design()).isEqualTo(design);
        Cli.run("render", project, "-o", folder.resolve("a.png")).failsWith(1, "texts.csv: cannot read it");
    }

    @Test
    void textsListsEveryTextAndKeepsTranslations() throws IOException {
        Path project = project("en;de\nFan;Lüfter\nGone;Weg\n", """
                {type: 'text', x: 0, y: 0, text: '-- {n} --'}, {type: 'text', x: 0, y: 9, text: '{n:Low|High}'},
                {type: 'qr', x: 0, y: 0, text: 'link'},
                """ + MENU);

        assertThat(Cli.ok("texts", project, "--language", "it", "-o", folder.resolve("texts.csv"))
                        .err())
                .contains("12 texts; de lacks 10; it lacks 11");
        Cli.ok("texts", project, "-o", folder.resolve("de.po"));
        Cli.ok("texts", project, "-o", folder.resolve("demo.pot"));

        assertThat(Files.readAllLines(folder.resolve("texts.csv")))
                .startsWith(
                        "\uFEFFen;de;it",
                        "Fan;Lüfter;",
                        "Gone;Weg;",
                        "'-- {n} --;;",
                        "Low;;",
                        "High;;",
                        "Mode;;",
                        "Bake;;")
                .contains("on;;", "Step {n};;")
                .hasSize(14);
        assertThat(folder.resolve("de.po"))
                .content(UTF_8)
                .contains("Language: de", "#. screen main\nmsgid \"Fan\"\nmsgstr \"Lüfter\"");
        assertThat(folder.resolve("demo.pot")).content(UTF_8).contains("msgid \"Fan\"\nmsgstr \"\"");
        Outside.requireProgram("msgfmt");
        Outside.run(folder, "msgfmt", "--check", "de.po");
        Cli.run("texts", project, "-o", folder.resolve("texts.po")).failsWith(1, "which language");
    }

    @ParameterizedTest
    @ValueSource(strings = {"16-hebrew-with-digits", "17-arabic-joining", "32-variation-selector"})
    void aSharedCaseHasItsExpectedPixels(String name) throws IOException {
        Path example = Outside.shared("cases/" + name);

        Pictures.assertPixels(
                frame(open(example.resolve("sample.oled.json"))), Files.readString(example.resolve("expected.txt")));
    }

    @Test
    void aRightToLeftMarqueeStartsAtItsRightEndAndRunsRight() {
        String text = "x: 0, y: 0, width: 30, font: 'body', text: 'אבג דהו זחט יכל'";
        String fonts = "fonts: {body: {base: 'dejavu-sans', size: 10}},";
        Renderer marquee = Designs.renderer(Designs.of(fonts, "{type: 'marquee', " + text + "}"));

        assertThat(frame(marquee))
                .isEqualTo(Designs.frame(Designs.of(fonts, "{type: 'text', align: 'right', " + text + "}")));
        assertThat(frame(marquee.at(150)).cropped(new Box(3, 0, 27, 20)))
                .isEqualTo(frame(marquee).cropped(new Box(0, 0, 27, 20)));
    }

    private Path project(String table, String elements) {
        Designs.write(folder.resolve("texts.csv"), table);
        return Designs.write(
                folder.resolve("demo.oled.json"),
                Designs.text("language: 'en', translations: ['texts.csv'], " + VALUES, elements));
    }

    private static Renderer open(Path project) {
        return Designs.renderer(ProjectFile.open(project).design());
    }

    private static Bitmap frame(Renderer renderer) {
        return renderer.render(renderer.design().screens().get(0));
    }

    private static Bitmap run(Program program, int screen, Readings readings) {
        var raster = new Raster(program.panel().canvas());
        program.screens().get(screen).layers().stream()
                .filter(layer -> layer.conditions().stream().allMatch(condition -> condition.evaluate(readings) != 0))
                .flatMap(layer -> layer.ops().stream())
                .forEach(op -> new OpPainter(readings).paint(op, raster::paint));
        return raster.toBitmap();
    }
}
