package dev.oledsmith.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.render.Playback;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Devices;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a user sees of keys and menus, in the Java navigator that the other languages are held against. */
class KeysTest {
    private static final Renderer DEVICE = Devices.of("""
            keys: ['up', 'down', 'select', 'back', 'x'],
            values: {n: {type: 'int', min: 0, max: 9999, sample: 1, initial: 50, step: 5, stored: true},
                     gain: {type: 'decimal', decimals: 2, min: -1, max: 1},
                     fan: {type: 'bool', stored: true}, mode: {type: 'enum', options: ['A', 'Eco plus', 'n']},
                     heat: {type: 'int', min: 0, max: 99, placeholder: '--'}},""", """
            {name: 'home', on: {select: 'open menu', 'long select': 'open ring', back: 'emit home-back',
                                x: ['n = n * 3', 'gain = n / 200.0 - 1.5', 'mode = Eco plus', 'emit x'],
                                'when heat > 80': ['emit hot', 'open alarm']}},
            {name: 'menu', on: {x: 'open ring', 'idle 1000': 'emit bored', 'idle 5000': 'go home'},
             elements: [{type: 'text', x: 0, y: 54, text: '{n}'},
                        {type: 'menu', x: 0, y: 0, width: 128, height: 48, rows: [
                {label: 'N', edit: 'n'}, {label: 'Fan', edit: 'fan'}, {label: 'Gain', when: 'fan', edit: 'gain'},
                {label: 'Mode', edit: 'mode'}, {label: 'Deeper', do: 'open menu'}, {label: 'Reset', do: 'reset'}]}]},
            {name: 'ring', on: {x: 'go menu', 'long up': 'mode = n'},
             elements: [{type: 'menu', x: 0, y: 0, width: 128, height: 48, loop: true, rows: [
                {label: 'A', do: 'emit a'}, {label: 'B', do: 'emit b'}, {label: 'C', do: 'emit c'}]}]},
            {name: 'alarm', on: {down: 'n = n - 1', up: 'n = n + 1'}}""");

    /** An outcome names the screen, and then some values and the cursor's row; events end in a mark. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # The start, and the ways between screens
            wait:0                                       | home n=50 gain=-1.00
            select down down x                           | ring row=0
            select down down x down back                 | menu row=3
            select back back                             | home home-back!
            select x x back                              | menu row=0
            select turn:3 select turn:1 back             | menu row=4
            # Actions run in order, and clamp
            x                                            | home n=150 gain=-0.75 mode=Eco_plus x!
            x x x x x                                    | home n=9999 gain=1.00 x! x! x! x! x!
            x select down select turn:9 select           | menu n=50 fan=false mode=Eco_plus x!
            long:select long:up                          | ring mode=n row=0
            # The cursor
            select up                                    | menu row=0
            select turn:99                               | menu row=5
            select down down                             | menu row=3
            select down select down                      | menu row=2 fan=true
            select set:fan=on down down set:fan=off      | menu row=3
            long:select up select down select            | ring c! a!
            long:select turn:-4 select                   | ring c!
            # Editing
            select select up up down select              | menu n=55
            select select up up                          | menu n=50
            select select up back                        | menu n=50 row=0
            select select up back down                   | menu n=50 row=1
            select select up x select                    | menu n=55
            select select up wait:5000 select select select | menu n=50 bored!
            select select turn:-99 turn:1 select         | menu n=5
            select set:fan=on turn:2 select up select    | menu gain=-0.99
            select turn:2 select up up up down select    | menu mode=Eco_plus
            select set:fan=on turn:2 select up set:fan=off select | menu gain=-1.00 row=3
            # Long presses and repeats
            hold:select:399                              | menu
            hold:select:400                              | ring
            hold:select:9000                             | ring
            select hold:down:399                         | menu row=1
            select hold:down:400                         | menu row=3
            select hold:down:500                         | menu row=4
            select select hold:up:1000 select            | menu n=90
            select select hold:up:1200 select            | menu n=110
            select select hold:up:1200 up select         | menu n=115
            # Idle triggers count from the last key
            select wait:999                              | menu
            select wait:4999                             | menu bored!
            select wait:5000                             | home bored!
            select wait:900 up wait:900 turn:1 wait:999  | menu
            select wait:900 set:n=1 wait:100             | menu bored!
            # A condition fires as it turns true, or as its screen shows
            set:heat=80                                  | home
            set:heat=81 back set:heat=90                 | home hot!
            set:heat=81 back set:heat=-- set:heat=90     | alarm hot! hot!
            select set:heat=81                           | menu
            select set:heat=81 back                      | alarm hot!
            set:heat=81 turn:3                           | alarm n=53 hot!
            """)
    void aScriptLeadsTo(String script, String outcome) {
        Playback playback = Devices.played(DEVICE, script);
        Player player = playback.player();
        List<String> seen = new ArrayList<>(List.of(player.screen()));
        Pattern.compile("(\\w+)=")
                .matcher(outcome)
                .results()
                .map(name -> name.group(1))
                .forEach(name -> {
                    String reading = name.equals("row")
                            ? "" + player.state().cursor().row()
                            : player.reading(name).sampleText();
                    seen.add(name + "=" + reading.replace(' ', '_'));
                });
        playback.events().forEach(event -> seen.add(event + "!"));

        assertThat(String.join(" ", seen)).isEqualTo(outcome);
    }

    @Test
    void aKeyActsAsItGoesDownUnlessItCanBeLong() {
        Player player = new Playback(DEVICE).player();

        player.key("x", true);
        player.key("x", true);
        assertThat(player.reading("n").sampleText()).isEqualTo("150");
        player.key("select", true);
        assertThat(player.screen()).isEqualTo("home");
        player.key("select", false);
        assertThat(player.screen()).isEqualTo("menu");
    }

    @Test
    void anEditShowsInItsRowAlone() {
        Bitmap editing = Devices.played(DEVICE, "select select up").frame();
        Bitmap kept = Devices.played(DEVICE, "select select up select select").frame();
        Bitmap before = Devices.played(DEVICE, "select select").frame();
        var rows = new Box(0, 0, 128, 48);
        var below = new Box(0, 48, 128, 16);

        assertThat(editing.cropped(rows)).isEqualTo(kept.cropped(rows)).isNotEqualTo(before.cropped(rows));
        assertThat(editing.cropped(below)).isEqualTo(before.cropped(below)).isNotEqualTo(kept.cropped(below));
    }

    @Test
    void aFullStackAndAFullQueueLoseTheirOldest() {
        Player deep = Devices.played(DEVICE, "select " + "turn:3 select ".repeat(8) + "back ".repeat(20))
                .player();
        Player talkative = Devices.played(DEVICE, "long:select").player();
        for (int i = 0; i < 10; i++) {
            talkative.press("select");
            talkative.press("down");
        }

        assertThat(deep.screen()).isEqualTo("menu");
        assertThat(Devices.played(DEVICE, "select " + "turn:3 select ".repeat(7) + "back ".repeat(8))
                        .player()
                        .screen())
                .isEqualTo("home");
        assertThat(Stream.generate(talkative::nextEvent).limit(10).flatMap(Optional::stream))
                .containsExactly("c", "a", "b", "c", "a", "b", "c", "a");
    }

    @Test
    void settingsOutliveAChangeOfDesignAndDamagedOnesChangeNothing() {
        Player old = player("""
                volts: {type: 'decimal', decimals: 1, min: 0, max: 30, sample: 12.5, stored: true},
                gone: {type: 'bool', stored: true}, top: {type: 'int', min: 0, max: 999, sample: 900, stored: true},
                mode: {type: 'enum', options: ['A', 'B', 'C'], sample: 'C', stored: true}""");
        Player next = player("""
                added: {type: 'int', min: 0, max: 9, sample: 4, stored: true},
                mode: {type: 'enum', options: ['D', 'C'], stored: true}, top: {type: 'int', min: 0, max: 99, stored: true},
                volts: {type: 'decimal', decimals: 2, min: 0, max: 30, stored: true}""");
        byte[] bytes = old.save();
        for (int bit = 0; bit < 8 * bytes.length; bit++) {
            byte[] damaged = bytes.clone();
            damaged[bit / 8] ^= (byte) (1 << bit % 8);
            assertThat(next.load(damaged)).isFalse();
        }
        byte[] erased = new byte[bytes.length];
        Arrays.fill(erased, (byte) 0xFF);

        assertThat(Stream.of(new byte[0], new byte[bytes.length], erased, Arrays.copyOf(bytes, bytes.length - 1)))
                .noneMatch(next::load);
        assertThat(next.settingsChanged()).isFalse();
        assertThat(next.load(bytes)).isTrue();
        assertThat(Stream.of("added", "mode", "top", "volts"))
                .map(name -> next.reading(name).sampleText())
                .containsExactly("4", "C", "99", "12.50");
        next.set("top", "5");
        assertThat(next.settingsChanged()).isTrue();
        next.set("top", "99");
        assertThat(next.settingsChanged()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            on: {selct: 'back'}               | unknown key "selct". Did you mean "select"?
            on: {'long bak': 'back'}          | Did you mean "back"?
            on: {'idel 5': 'back'}            | Did you mean "idle"?
            on: {'idle 5s': 'back'}           | Write it like idle 30000
            on: {'when levl > 1': 'back'}     | Did you mean "level"?
            on: {up: 'open hom'}              | unknown screen "hom". Did you mean "home"?
            on: {up: ['back', 'opne home']}   | Did you mean "open"?
            on: {up: 'levl = 1'}              | Did you mean "level"?
            on: {up: 'mode = Gril'}           | Did you mean "Grill"?
            on: {up: 'level = level +'}       | it ends where a value or a number belongs
            on: {up: 'level += 1'}            | NAME = EXPRESSION
            on: {up: 'note = 1'}              | Use a number, a bool or an enum
            ROW(edit: 'levl')                 | row "R": unknown value "levl". Did you mean "level"?
            ROW(do: 'go hme')                 | row "R": unknown screen "hme". Did you mean "home"?
            ROW(when: 'mod == Bake')          | Did you mean "mode"?
            ROW(edit: 'level', do: 'back')    | Make it two rows
            ROW(list: 'level')                | Use a list here
            ROW(eddit: 'level')               | Did you mean "edit"?
            """)
    void aMistakeIsNamedWithItsPlaceAndTheNearestName(String keys, String message, @TempDir Path folder) {
        String values = "values: {level: {type: 'int', min: 0, max: 9}, note: {type: 'text', length: 5},"
                + " mode: {type: 'enum', options: ['Bake', 'Grill']}},";
        String screen = keys.replaceFirst(
                "ROW\\((.*)\\)",
                "elements: [{type: 'menu', x: 0, y: 0, width: 99, height: 64, rows: [{label: 'R', $1}]}]");
        Path file =
                Designs.write(folder.resolve("a.oled.json"), Devices.text(values, "{name: 'home',\n" + screen + "}"));

        Cli.run("play", file).failsWith(1, "a.oled.json:4:", message);
    }

    private static Player player(String values) {
        return new Playback(Devices.of("values: {" + values + "},", "{name: 's'}")).player();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Heat {n}|Heat 7", "{1}|{{1}}", "{nobody}|{{nobody}}", "a{{b|a{{{{b"})
    void anOptionInAMenuShowsTheValuesThatItNamesAndOtherwiseStandsAsWritten(String option, String label) {
        String values =
                "values: {n: {type: 'int', min: 0, max: 9, sample: 7}, m: {type: 'enum', options: ['x', '%s']}},"
                        .formatted(option);
        String menu = "{type: 'menu', x: 0, y: 0, width: 128, height: 64, %s}";

        assertThat(Designs.frame(Designs.of(values, menu.formatted("value: 'm'"))))
                .isEqualTo(Designs.frame(
                        Designs.of(values, menu.formatted("rows: [{label: 'x'}, {label: '" + label + "'}]"))));
    }
}
