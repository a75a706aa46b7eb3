package dev.oledsmith.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.ScreenEdits;
import dev.oledsmith.design.edit.ValueEdits;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.export.source.ApiName;
import dev.oledsmith.export.source.Identifier;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.ProjectModel;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.value.ChoiceValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Firmware refers to screens, values and options by identifiers that follow their names, and by the released ones. */
class IdentifiersTest {
    private static final String PROJECT = """
            {format: 1, name: 'p', panel: 'ssd1306-128x64',
             fonts: {'Шрифт': {base: 'smith'}},
             images: {'Логотип': {rows: ['#.']}, '图标': {id: 'icon', rows: ['.#']}},
             values: {'Температура': {type: 'int', min: 0, max: 99, sample: 1},
                      'größe': {type: 'text', length: 4, sample: 'a'},
                      'График': {type: 'series', length: 4, min: 0, max: 9, sample: [1]},
                      rail: {type: 'enum', options: ['+5V', '-5V', 'Выкл'], optionIds: {'Выкл': 'off'}}},
             screens: [
               {name: 'Меню', elements: [{type: 'text', x: 0, y: 0, font: 'Шрифт', text: '{Температура} {größe} {rail}'}]},
               {name: 'Настройки', elements: [{type: 'rect', x: 0, y: 0, width: 9, height: 9}]},
               {name: '设置', id: 'setup', elements: []}]}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Main Menu;Wi-Fi;1;Menü;Temp (°C) | main_menu;wi_fi;screen_1;menu;temp_c
            größe;Øre;Ρυθμίσεις;设置;メモ  | grosse;ore;rythmiseis;shezhi;memo
            v+5;v -5;v>5;v<5                 | v_plus_5;v_minus_5;v_over_5;v_under_5
            v1.5;v1,5;%;→;-                  | v1_point_5;v1_comma_5;percent;right;minus
            """)
    void identifiersFollowNamesInAnyOrder(String names, String ids) {
        List<String> forwards = List.of(names.split(";"));
        List<String> backwards = new ArrayList<>(forwards);
        Collections.reverse(backwards);
        List<String> expected = new ArrayList<>(List.of(ids.split(";")));

        assertThat(claim(forwards)).map(Identifier::id).isEqualTo(expected);
        Collections.reverse(expected);
        assertThat(claim(backwards)).map(Identifier::id).isEqualTo(expected);
        assertThat(ApiName.orderWarnings(withScreens(forwards))).isEmpty();
    }

    @Test
    void whateverTheNamesReleasedIdentifiersKeepTheirMeaningAndOnlyThoseWarnedOfMove() {
        List<String> pool = new ArrayList<>(List.of(
                "Меню",
                "menyu",
                "screen",
                "screen 2",
                "Экран 2",
                "2",
                "a",
                "A",
                "a 2",
                "a!",
                "+a",
                "plus a",
                "?",
                "ß",
                "ss"));
        var random = new Random(18);
        for (int round = 0; round < 300; round++) {
            Collections.shuffle(pool, random);
            List<String> names = new ArrayList<>(pool.subList(0, 2 + random.nextInt(5)));
            var released = new Identifiers();
            Map<String, Identifier> before = new HashMap<>();
            for (Identifier id : claim(names)) {
                assertThat(id.alias().orElse(id.id()))
                        .isEqualTo(released.claim(id.name().text(), "screen"));
                before.put(id.name().text(), id);
            }
            assertThat(before.values().stream().flatMap(id -> Stream.concat(Stream.of(id.id()), id.alias().stream())))
                    .doesNotHaveDuplicates();
            Collections.shuffle(names, random);
            for (Identifier after : claim(names)) {
                Identifier earlier = before.get(after.name().text());
                if (!earlier.followsOrder()) {
                    assertThat(after.id()).as("%s", names).isEqualTo(earlier.id());
                }
            }
        }
    }

    @Test
    void namesThatCannotBeToldApartAreWarnedOfUntilTheyHaveIds() {
        String project = "{format: 1, panel: 'ssd1306-128x64', screens: [{name: 'Main'}, {name: 'main'}]}";
        Path file = Designs.write(folder.resolve("p.oled.json"), project);

        assertThat(Cli.ok("export", file, "--target", "c", "-o", folder).err())
                .contains("warning:", "screen \"Main\" depends on the order", "give it an id");
        assertThat(Cli.ok("check", file).out()).contains("[ambiguous-name]");

        Designs.write(file, project.replace("'Main'", "'Main', id: 'big'").replace("'main'", "'main', id: 'small'"));
        assertThat(Cli.ok("export", file, "--target", "c", "-o", folder).err()).isEmpty();
    }

    @Test
    void aNumberThatNoClashingNameCanGetIsNotWarnedOf() {
        String project = "{format: 1, panel: 'ssd1306-128x64', screens: [{name: 'Меню'}, {name: 'Дом'}, {name: '%s'}]}";
        Path one = Designs.write(folder.resolve("one.oled.json"), project.formatted(1));
        Path two = Designs.write(folder.resolve("two.oled.json"), project.formatted(2));

        assertThat(Cli.ok("check", one).out()).doesNotContain("[ambiguous-name]");
        assertThat(Cli.ok("check", two).out()).contains("[ambiguous-name]");
    }

    @Test
    void aCDriverTakesBothSetsOfNames() {
        export("c-driver");
        Designs.write(folder.resolve("main.c"), """
                #include <stdio.h>
                #include <string.h>
                #include "p.h"
                int main(void) {
                    static p_ui a, b;
                    static uint8_t one[1024], other[1024];
                    p_init(&a), p_init(&b);
                    p_set_value(&a, 42), p_set_temperatura(&b, 42);
                    p_set_gro_e(&a, "xy"), p_set_grosse(&b, "xy");
                    p_push_value_2(&a, 3), p_push_grafik(&b, 3), p_clear_value_2(&a), p_clear_grafik(&b);
                    p_set_rail(&a, P_RAIL_5V_2), p_set_rail(&b, P_RAIL_MINUS_5V);
                    p_render(&a, P_SCREEN, 0, 8, one), p_render(&b, P_SCREEN_MENYU, 0, 8, other);
                    printf("%d %d%d%d %d%d%d", memcmp(one, other, 1024), P_SCREEN_NASTROYKI, P_SCREEN_SETUP, P_SCREEN_3,
                           P_RAIL_PLUS_5V, P_RAIL_OFF, P_RAIL);
                    return 0;
                }
                """);

        assertThat(Compilers.runC(folder, Compilers.C99, "p.c")).asString().isEqualTo("0 122 022");
    }

    @Test
    void pageArraysTakeBothSetsOfNames() {
        export("c");
        export("bin");
        Designs.write(folder.resolve("main.c"), """
                #include <stdio.h>
                #include "p.h"
                int main(void) {
                    printf("%d %d %d%d %d%d %d", p_screen_2[0], p_nastroyki[0], p_image[0], p_logotip[0], p_image_2[1], p_icon[1],
                           P_IMAGE_WIDTH + P_FONT_ASCENT - P_SHRIFT_ASCENT + (int)(p_font_glyphs - p_shrift_glyphs));
                    return 0;
                }
                """);

        assertThat(Compilers.runC(folder, Compilers.C99, "p.c")).asString().isEqualTo("255 255 11 11 2");
        assertThat(folder.resolve("p_nastroyki.bin")).hasSameBinaryContentAs(folder.resolve("p_screen_2.bin"));
    }

    @Test
    void javaTakesBothSetsOfNames() throws IOException {
        export("java");
        export("java-driver");

        assertThat(Compilers.runJava(folder, """
                        switch (P.Screen.NASTROYKI) { case SCREEN_2: System.out.print("2"); break; default: }
                        switch (PDriver.Screen.SCREEN_3) { case SETUP: System.out.print("3"); break; default: }
                        System.out.print(" " + P.Image.IMAGE_2 + " " + PDriver.RAIL_MINUS_5V + PDriver.RAIL_5V_2);
                        java.util.function.Consumer<PDriver> calls = ui -> {
                            ui.setValue(1); ui.setTemperatura(1); ui.setGroE(""); ui.setGrosse("");
                            ui.pushValue2(1); ui.pushGrafik(1); ui.clearValue2(); ui.clearGrafik();
                        };
                        """)).asString().isEqualTo("23 ICON 11");
    }

    @Test
    void aLibrarysFunctionsAndFieldsTakeBothSetsOfNames() {
        export("u8g2");
        Designs.write(folder.resolve("u8g2.h"), "#define U8G2_16BIT\ntypedef struct u8g2 u8g2_t;\n");
        Designs.write(folder.resolve("main.c"), """
                #include <stdio.h>
                #include "p.h"
                void p_draw_nastroyki(u8g2_t *u8g2) { printf("%s", u8g2 ? "" : "drawn "); }
                int main(void) {
                    static p_values values;
                    values.temperatura = 42, values.grafik_count = 3, values.grosse = "xy";
                    p_draw_screen_2(0);
                    printf("%d %d %s %d%d", (int)values.value, values.value_2_count, values.gro_e, P_RAIL_2, P_RAIL_OFF);
                    return 0;
                }
                """);

        assertThat(Compilers.runC(folder, Compilers.C99, "-I.")).asString().isEqualTo("drawn 42 3 xy 22");
        Compilers.strict(folder, Compilers.CPP, "-I.", "-fsyntax-only", "main.c");
    }

    @Test
    void pythonTakesBothSetsOfNames() {
        export("micropython");
        Designs.write(
                folder.resolve("framebuf.py"),
                "MONO_VLSB = MONO_HLSB = 0\nclass FrameBuffer:\n def __init__(*a): pass\n");
        String script = "import p; v = p.Values(); v.temperatura = 42;"
                + "print(v.value, v.grosse, p.draw_screen_2 is p.draw_nastroyki, p.RAIL_5V_2, p.RAIL_MINUS_5V, end='')";

        assertThat(Outside.run(folder, "python3", "-c", script)).asString().isEqualTo("42 a True 1 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lvgl              | p.h    | #define p_screen_screen_2 p_screen_nastroyki
            lvgl              | p.h    | #define p_font_shrift p_font_font
            qmk               | p.h    | #define P_IMAGE_IMAGE_WIDTH P_IMAGE_LOGOTIP_WIDTH
            thingpulse        | p.h    | #define p_image_image_2 p_image_icon
            embedded-graphics | p.rs   | pub const SCREEN_2: super::Picture = NASTROYKI;
            esphome           | p.yaml | p_screen_nastroyki: p_screen_screen_2
            """)
    void picturesHaveBothNames(String target, String file, String line) {
        export(target);

        assertThat(folder.resolve(file)).content(UTF_8).contains(line);
    }

    @Test
    void idsAreSavedAndFollowWhatIsRenamed() {
        Design design = ProjectFile.parse(PROJECT.replace("name: 'p',", "name: 'Котёл', id: 'boiler',"), "p");
        assertThat(ProjectFile.parse(ProjectFile.text(design), "p")).isEqualTo(design);
        assertThat(ProjectModel.standalone(design).prefix()).isEqualTo("boiler");

        EditState state = ScreenEdits.rename(EditState.at(design, ScreenId.screen(2)), "other");
        state = AssetEdits.rename(state, Reference.value("rail"), "supply");
        state = ValueEdits.change(state, "supply", new ChoiceValue(List.of("+5V", "-5V", "Aus"), 0));

        assertThat(ProjectFile.text(state.design()))
                .containsIgnoringWhitespaces("\"name\": \"other\", \"id\": \"setup\"")
                .contains("\"optionIds\": {\"Aus\": \"off\"}");
        assertThat(ScreenEdits.delete(state).design().ids().ids()).doesNotContainValue("setup");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id: 'setup'     | id: 'Set Up'        | p:11:\\d+: "Set Up" cannot be an id.*
            name: 'Меню'    | name: 'Меню', id: 'setup' | p:11:\\d+: screen "Меню" has the id "setup" already.*
            {'Выкл': 'off'} | {'Вкл': 'off'}      | p:7:\\d+: unknown option "Вкл".*
            """)
    void aWrongIdIsRefusedAtItsPlace(String right, String wrong, String message) {
        assertThatThrownBy(() -> ProjectFile.parse(PROJECT.replace(right, wrong), "p"))
                .hasMessageMatching(message);
    }

    private void export(String target) {
        Cli.ok("export", Designs.write(folder.resolve("p.oled.json"), PROJECT), "--target", target, "-o", folder);
    }

    private static List<Identifier> claim(List<String> screens) {
        return new Identifiers().claimAll(ApiName.screens(withScreens(screens)));
    }

    private static Design withScreens(List<String> names) {
        return Designs.of("")
                .withScreens(
                        false,
                        names.stream().map(name -> new Screen(name, List.of())).toList());
    }
}
