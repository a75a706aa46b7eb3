package dev.oledsmith.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Devices;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowChecksTest {
    private static final String VALUES = """
            product: {board: 'other'},
            values: {n: {type: 'int', min: 0, max: 999}, a: {type: 'bool'}, b: {type: 'bool'},
                     volts: {type: 'decimal', decimals: 2, min: 0, max: 5, placeholder: '-'}},""";
    private static final String MENU = "elements: [{type: 'menu', x: 0, y: 0, width: 128, height: 64, rows: [%s]}]";

    /** Each case is a check, and a design with the words that bring it on and with nearly the same ones that do not. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            UNREACHABLE   | | {name: 's', on: {select: '?'}}, {name: 't'} | emit t | open t
            UNREACHABLE   | | {name: 's', on: {'when n > 5 && n < ?': 'open t'}}, {name: 't'} | 6 | 7
            UNREACHABLE   | | {name: 's', on: {up: 'n = 1'}}, {name: 't', on: {up: 'open u'}, ignore: [?]}, {name: 'u'} | | 'unreachable'
            DEAD_END      | | {name: 's', on: {select: '? t'}}, {name: 't'} | go | open
            DEAD_END      | | {name: 's', on: {select: 'open t'}}, {name: 't', on: {?: 'emit e'}} | back | up
            DEAD_END      | | {name: 's', on: {select: 'go t'}}, {name: 't', on: {'idle 9': 'go ?'}} | t | s
            DEAD_END      | | {name: 's', on: {select: 'go t'}}, {name: 't', ignore: [?]} | | 'dead-end'
            DEAD_END      | keys: ['select', ?], | {name: 's', on: {select: 'open t'}}, {name: 't'} | | 'back'
            UNUSED_KEY    | keys: ['select', 'boost'], | {name: 's', on: {select: 'n = 1', ?}} | | 'long boost': 'n = 2'
            UNUSED_KEY    | keys: ['up', 'down', 'select', 'back'], | {name: 's', MENU({label: 'A', edit: '?'})} | a | n
            UNUSABLE_MENU | | {name: 's', on: {'?select': 'emit e'}, MENU({label: 'A', edit: 'a'})} | | `long `
            UNUSABLE_MENU | keys: ['down', ?], | {name: 's', MENU({label: 'A', do: 'emit e'})} | | 'select'
            TRIGGER_LOOP  | | {name: 's', on: {'when a': ['a = 0', 'b = 1'], 'when b': ['b = 0', 'a = ?']}} | 1 | 0
            TRIGGER_LOOP  | | {name: 's', on: {'when n == 617': 'n = 618', 'when n > 617': 'n = ?'}} | 617 | 616
            TRIGGER_LOOP  | | {name: 's', on: {'when a': ['a = 0', 'go t']}}, {name: 't', on: {'when !a': ['a = ?', 'go s']}} | 1 | 0
            TRIGGER_LOOP  | | {name: 's', on: {'when volts < 3.3': 'open t'}}, {name: 't', on: {'when volts > ?': 'back'}} | 3.28 | 3.29
            TRIGGER_LOOP  | | {name: 's', on: {'when a': [? 'open t']}}, {name: 't', on: {'when b': 'back'}} | | `'a = 0',`
            TRIGGER_LOOP  | | {name: 's', on: {'when a': 'open t'}, ignore: [?]}, {name: 't', on: {'when b': 'back'}} | | 'trigger-loop'
            UNKNOWN_CHECK | | {name: 's', ignore: ['?']} | deadend | dead-end
            VALUE_COLLISION | | {name: 's', MENU({label: '?', edit: 'n'})} | HHHHHHHHHHHHHHHHHHHHHHH | HHHHHHHHHHHHHHHH
            MISSING_GLYPHS  | | {name: 's', MENU({label: '?', do: 'emit e'})} | 設定 | Setup
            HIDDEN        | | {name: 's', MENU({label: 'A', when: 'n < 5 && n > ?'})} | 4 | 3
            HIDDEN        | | {name: 's', elements: [{type: 'region', x: 0, y: 0, width: 8, height: 8}, {type: 'group', blink: ?, elements: [{type: 'rect', x: 0, y: 0, width: 8, height: 8, fill: true}]}]} | 0 | 500
            """)
    void aFaultIsFoundAndItsNeighbourIsNot(Check check, String keys, String screens, String faulty, String sound) {
        Function<String, List<Check>> found = words -> {
            UnaryOperator<String> filled = text -> Objects.toString(text, "").replace("?", Objects.toString(words, ""));
            String menus = filled.apply(screens).replaceAll("MENU\\((.*)\\)", MENU.formatted("$1"));
            return Checks.run(Devices.of(VALUES + filled.apply(keys), menus)).stream()
                    .map(Problem::check)
                    .filter(other -> other != Check.UNUSED)
                    .distinct()
                    .toList();
        };

        assertThat(found.apply(faulty)).containsExactly(check);
        assertThat(found.apply(sound)).isEmpty();
    }

    @Test
    void workingDevicesAndDesignsWithNoFlowAreLeftAlone() {
        assertThat(Checks.run(Devices.open(Devices.oven()))).isEmpty();
        assertThat(Checks.run(Devices.open(Devices.RECORDER))).isEmpty();
        assertThat(Checks.run(Devices.of("values: {n: {type: 'bool', stored: true}},", "{name: 'a'}, {name: 'b'}")))
                .isEmpty();
    }

    @Test
    void aValueIsUsedWhereverItIsNamed() {
        Renderer renderer = Devices.of(
                """
                flip: 'a', invert: 'b',
                values: {a: {type: 'bool'}, b: {type: 'bool'}, c: {type: 'bool'}, d: {type: 'bool'}, e: {type: 'bool'},
                         f: {type: 'bool'}, g: {type: 'bool'}, h: {type: 'bool'}, spare: {type: 'bool'},
                         pick: {type: 'enum', options: ['H: {h}', 'None']}},""", """
                {name: 's', on: {'when c': 'd = 1', 'long up': 'open t'}, %s},
                {name: 't', elements: [{type: 'menu', x: 0, y: 0, width: 99, height: 64, value: 'pick'}]}""".formatted(MENU.formatted("{label: 'E', when: 'e', do: 'f = 1'}, {label: 'G', edit: 'g'}")));

        assertThat(Checks.run(renderer))
                .singleElement()
                .extracting(problem -> problem.message().getMessage())
                .asString()
                .contains("\"spare\" is not used");
    }

    @Test
    void theCommandNamesEachPlaceAndIgnoreListsAreSaved(@TempDir Path folder) {
        String text = """
                {format: 1, panel: 'ssd1306-128x64', product: {ignore: [%s]},
                 keys: ['select', 'boost'],
                 values: {limit: {type: 'int', min: 0, max: 9, stored: true}},
                 screens: [{name: 'home', on: {select: 'reset'}},
                           {name: 'lost', ignore: [%s]}]}""";
        Path file = Designs.write(folder.resolve("a.oled.json"), text.formatted("", ""));

        assertThat(Cli.run("check", file, "--strict").out())
                .containsPattern(":5:\\d+: warning: lost: no key or trigger leads to it.*\\[unreachable]")
                .containsPattern(":2:\\d+: warning: No screen answers to the key \"boost\".*\\[unused-key]")
                .containsPattern(":3:\\d+: warning: Value \"limit\" is stored.*\\[fixed-setting]");
        assertThat(Cli.ok("check", file, "--json").out()).contains("\"screen\": \"lost\"");
        ProjectFile.save(
                ProjectFile.parse(text.formatted("'unused-key', 'fixed-setting'", "'unreachable'"), "a"), file);
        Cli.ok("check", file, "--strict");
    }
}
