package dev.oledsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.pixel.Clip;
import dev.oledsmith.render.Playback;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.KeyScript;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Devices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlayCommandTest {
    private static final String PAGES = """
            {name: 'a', on: {'idle 10': ['emit a', 'go b']}, elements: [{type: 'text', x: 0, y: 0, text: 'A'}]},
            {name: 'b', on: {'idle 10': ['emit b', 'go a']}, elements: [{type: 'text', x: 0, y: 0, text: 'B'}]}""";

    @TempDir
    Path folder;

    @Test
    void theOvenIsSetAndReset() {
        String set = "select select up select down select down select turn:1 select";

        assertThat(play(Devices.oven(), "--keys", set + " back")).isEqualTo("""
                {"screen": "home", "values": {"temperature": 20, "target": 185, "fan": true, "mode": "Grill", \
                "timer": 0, "brightness": 128, "dimming": true}, "events": []}""");
        assertThat(play(Devices.oven(), "--keys", set + ",turn:9, select,down  select", "--set", "timer=7"))
                .isEqualTo("""
                {"screen": "home", "values": {"temperature": 20, "target": 180, "fan": false, "mode": "Bake", \
                "timer": 7, "brightness": 128, "dimming": true}, "events": ["was-reset"]}""");
    }

    @Test
    void valuesPrintAsTheirTypesAndAsNullWhileUnknown() {
        assertThat(play(Devices.RECORDER)).isEqualTo("""
                {"screen": "home", "values": {"volts": null, "gain": 0.0, "takes": 0, "recording": false, \
                "left-handed": false, "theme": "Dark", "note": null, "level": [], \
                "files": {"items": ["rain.wav", "owl.wav", "bell.wav"], "chosen": 0}}, "events": []}""");
        assertThat(play(
                        Devices.RECORDER,
                        "--set",
                        "note=a\n\"b\"",
                        "--keys",
                        "set:level=1;2 set:volts=3.6 long:select turn:2 select"))
                .contains("3.60", "\"a\\n\\\"b\\\"\"", "[1, 2]", "\"chosen\": 1", "[\"play\"]");
    }

    @Test
    void everySetComesBeforeTheFirstTrigger() {
        Path file = project(
                "values: {a: {type: 'bool'}, b: {type: 'bool'}},", "{name: 's', on: {'when a != b': 'emit differ'}}");

        assertThat(play(file, "--set", "a=on", "--set", "b=on")).endsWith("[]}");
        assertThat(play(file, "--set", "a=on")).endsWith("[\"differ\"]}");
    }

    @Test
    void noEventIsLostInALongWaitOrTurnAndAHugeOneEnds() {
        assertThat(Devices.played(Devices.of("", PAGES), "wait:1005").events())
                .hasSize(100)
                .startsWith("a", "b", "a");
        assertThat(Devices.played(Devices.of("", "{name: 's', on: {down: 'emit next'}}"), "turn:30 hold:down:1400")
                        .events())
                .hasSize(30 + 1 + 11);
        assertThat(play(Devices.RECORDER, "--keys", "select wait:2147483647 wait:2147483647"))
                .contains("\"home\"");
        Cli.run("play", project("", PAGES), "--keys", "wait:2000000000").failsWith(1, "more than 100,000 steps");
    }

    @Test
    void aKeyMayHaveACommaOrAVerbForItsName() {
        Path file =
                project("keys: [',', 'wait'],", "{name: 's', on: {',': 'emit a', 'long ,': 'emit b', wait: 'emit c'}}");

        assertThat(play(file, "--keys", ", long:, wait,wait:5")).endsWith("[\"a\", \"b\", \"c\"]}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            up selct     | word 2, "selct": unknown key "selct". Did you mean "select"?
            long:bak     | word 1, "long:bak": unknown key "bak". Did you mean "back"?
            wiat:5       | Did you mean "wait"?
            wait 500     | it needs a colon
            wait:1.5     | Write a whole number from 0 to 2147483647
            wait:-1      | "-1" is not a number of milliseconds
            turn:99999   | from -10000 to 10000
            hold:up      | hold:up:2000
            set:gian=1   | Did you mean "gain"?
            set:gain=13  | Use -12.0 to 12.0
            """)
    void aWrongWordIsNamedAndNothingIsWritten(String script, String message) {
        Path earlier = Designs.write(folder.resolve("out.bin"), "earlier");

        Cli.run("play", Devices.RECORDER, "--keys", script, "-o", earlier)
                .failsWith(1, "recorder.oled.json: --keys", message);
        assertThat(earlier).hasContent("earlier");
    }

    @Test
    void aPictureIsTheLastFrame() {
        play(project("", PAGES), "--keys", "wait:10", "-o", folder.resolve("played.bin"));
        Cli.ok("render", project("", PAGES), "--screen", "b", "-o", folder.resolve("drawn.bin"));

        assertThat(folder.resolve("played.bin")).hasSameBinaryContentAs(folder.resolve("drawn.bin"));
        Cli.run("play", Devices.RECORDER, "-o", "a.txt").failsWith(2, "names no format");
    }

    @Test
    void aGifShowsEachStepAndTheBlinkingAndShortensAStillWait() throws IOException {
        Path gif = folder.resolve("run.gif");
        String script = "record wait:1500 select wait:19000 down";
        play(Devices.RECORDER, "--keys", script, "-o", gif);
        var playback = new Playback(Devices.open(Devices.RECORDER));
        Clip clip = playback.record(KeyScript.parse(script, playback.player().program()));

        assertThat(clip.frames())
                .extracting(Clip.TimedFrame::delay)
                .containsExactly(700, 700 + 500, 500, 500, 700, 3000, 700 + 700);
        assertThat(clip.frames().get(6).pixels()).isEqualTo(playback.frame());
        assertThat(frames(gif)).isEqualTo(7);
    }

    @Test
    void renderDrawsAnyTime() throws IOException {
        Path file = project("", "{name: 's', elements: [{type: 'line', x1: 0, y1: 0, x2: 0, y2: 0, blink: 500}]}");
        Path bin = folder.resolve("a.bin");
        for (int[] timeAndByte : new int[][] {{0, 1}, {499, 1}, {500, 0}, {999, 0}, {1000, 1}}) {
            Cli.ok("render", file, "--time", timeAndByte[0], "-o", bin);
            assertThat(Files.readAllBytes(bin)).startsWith(timeAndByte[1], 0);
        }
        Renderer later = Devices.open(file).at(700);

        assertThat(later.record(later.design().screen("s")).frames())
                .extracting(Clip.TimedFrame::delay)
                .containsExactly(300, 500, 200);
        Cli.run("render", file, "--time", "-1", "-o", bin).failsWith(2, "before the start");
    }

    private static int frames(Path gif) throws IOException {
        try (var in = ImageIO.createImageInputStream(gif.toFile())) {
            var reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            return reader.getNumImages(true);
        }
    }

    private Path project(String keys, String screens) {
        return Designs.write(folder.resolve("a.oled.json"), Devices.text(keys, screens));
    }

    private static String play(Object... arguments) {
        return Cli.ok(Stream.concat(Stream.of("play"), Stream.of(arguments)).toArray())
                .out()
                .strip();
    }
}
