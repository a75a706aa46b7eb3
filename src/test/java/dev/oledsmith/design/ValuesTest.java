package dev.oledsmith.design;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.check.CheckedProject;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.TextPart;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.ValueType;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    private static final String VALUES = """
            values: {n: {type: 'int', min: -5000, max: 400000}, v: {type: 'decimal', decimals: 2, min: -9.5, max: 300},
              on: {type: 'bool'}, mode: {type: 'enum', options: ['Off', 'Low power', '0', 'Max', 'Boost']},
              title: {type: 'text', length: 5, characters: 'a-zé -'}, s: {type: 'series', length: 4, min: 0, max: 3},
              level: {type: 'int', min: 0, max: 100}},
            """;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            n=42;      {n:4}|{n:04}|{n:+}|{n:1};  '  42|0042|+42|42'
            n=-7;      {n:4}|{n:04}|{n:+};        '  -7|-007|-7'
            n=0;       {n:+03}{{n}};              +00{n}
            v=3.35;    {v} {v:.1} {v:.0} {v:+06.1}; 3.35 3.4 3 +003.4
            v=-0.05;   {v} {v:.1};                -0.05 0.0
            v=-2.56;   {v:.1} {v:6.0};            '-2.6     -3'
            v=99.95;   {v:.1} {v:m:ss};           100.0 1:39
            n=5405;    {n:m:ss} {n:h:mm} {n:hh:mm:ss}; 90:05 1:30 01:30:05
            n=-9;      {n:mm:ss};                 00:00
            on=yes;    {on} {on:Idle|Heat} {on:1}; on Heat 1
            mode=low POWER; {mode} {mode:1};      Low power 1
            mode=0;    {mode:1};                  2
            mode=3;    {mode};                    Max
            level=33;  {level:lo|mid|hi};         lo
            level=34;  {level:lo|mid|hi};         mid
            title=a-é; <{title}>;                 <a-é>
            s=3 1,2;   {s};                       2
            """)
    void formats(String set, String text, String shown) {
        Design design = with(set, "{type: 'text', x: 0, y: 0, text: '" + text + "'}");

        assertThat(((Text) design.screens().get(0).elements().get(0).drawable()).shown(Designs.renderer(design)))
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            on=true;  on;  true
            on=true;  !on; false
            on=true;  on == false; false
            v=3.3;    v >= 3.3 && v<3.31; true
            v=3.3;    v > 3.3; false
            mode=1;   mode == "Low power" && !on; true
            mode=1;   mode != Low power; false
            n=-1;     n <= -1 && n; true
            """)
    void conditions(String set, String when, boolean shows) {
        Design design = with(
                set, "{type: 'group', when: '" + when + "', elements: [{type: 'pixels', x: 0, y: 0, rows: ['#']}]}");

        assertThat(Designs.frame(design).isLit(0, 0)).isEqualTo(shows);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            levl=1;        Did you mean "level"?
            level=101;     Use 0 to 100.
            level=1.5;     not a whole number
            v=1.234;       up to 2 decimals
            v=300.01;      Use -9.50 to 300.00.
            on=maybe;      neither true nor false
            mode=Mix;      Did you mean "Max"?
            title=abcdef;  longer than 5 characters
            title=A;       outside the value's characters
            s=1,2,3,0,1;   5 samples do not fit
            s=1,4;         Use 0 to 3.
            """)
    void setRefusesWhatDoesNotFit(String set, String message, @TempDir Path folder) {
        Path file = Designs.write(folder.resolve("p.oled.json"), Designs.text(VALUES, ""));

        Cli result = Cli.run("render", file, "--set", set, "-o", folder.resolve("out.bin"));

        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.err()).contains("p.oled.json: --set ", message);
        assertThat(folder.resolve("out.bin")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            type: 'text', text: '{n:.1}';                                 has 0 decimals, not 1
            type: 'text', text: '{n:%d}';                                 is not a format
            type: 'text', text: '{title:4}';                              has the type text
            type: 'text', text: 'a', when: 'mode == Mix';                 unknown option "Mix"
            type: 'text', text: 'a', when: 'n >';                         is not an expression
            type: 'text', text: 'a', when: 'nn';                          unknown value "nn"
            type: 'sparkline', width: 9, height: 9, value: 'n';           Use a series
            type: 'menu', width: 9, height: 9, value: 'on';               Use an enum
            type: 'gauge', width: 9, height: 9, value: 'title';           has the type text
            type: 'switch', value: 'on', images: ['none'];                unknown image "none"
            """)
    void aValueThatDoesNotSuitItsElementIsAnErrorWithItsLine(String keys, String message, @TempDir Path folder) {
        Path file = Designs.write(folder.resolve("p.oled.json"), Designs.text(VALUES, "{x: 0, y: 0, " + keys + "}"));

        assertThatThrownBy(() -> CheckedProject.open(file, warning -> {}))
                .hasMessageContainingAll("p.oled.json:7:", message);
    }

    @Test
    void theWidestFormAndTheCharactersAreThoseThatTryingEveryNumberGives() {
        var random = new Random(3);
        for (int round = 0; round < 400; round++) {
            int min = random.nextInt(-1500, 1500) >> random.nextInt(8);
            var range = new Range(min, min + 1 + (random.nextInt(3000) >> random.nextInt(10)), random.nextInt(3));
            var digits = new TextPart.Digits(
                    new Expression.Input("n", ValueType.INT, range),
                    range.decimals(),
                    random.nextInt(7),
                    random.nextBoolean(),
                    random.nextBoolean());
            int[] advances = random.ints(128, 1, 9).toArray();
            ToIntFunction<String> width =
                    form -> form.chars().map(c -> advances[c]).sum();
            List<String> forms = IntStream.rangeClosed(min, range.max())
                    .mapToObj(digits::text)
                    .toList();

            assertThat(width.applyAsInt(digits.widest(c -> advances[c])))
                    .isEqualTo(forms.stream().mapToInt(width).max().orElseThrow());
            assertThat(digits.characters())
                    .containsExactlyInAnyOrderElementsOf(
                            String.join("", forms).chars().distinct().boxed().toList());
        }
    }

    @Test
    void barsGrowInEachDirectionAndSparklinesEndOnTheRight() {
        String bar = "{type: 'bar', x: %d, y: 0, width: 4, height: 4, value: 'level', direction: '%s'},";
        String plot = "{type: 'sparkline', x: %d, y: 0, width: %d, height: 4, value: 's', style: '%s'},";
        Design design = with(
                "level=74",
                bar.formatted(0, "left")
                        + bar.formatted(5, "up")
                        + bar.formatted(10, "down")
                        + plot.formatted(15, 10, "line")
                        + plot.formatted(26, 12, "bars"));

        assertPixels(
                Designs.frame(design.withLibrary(design.library().withSample("s", "0, 3, 3")))
                        .cropped(new Box(0, 0, 38, 4)),
                """
                ..##......####.......####.......##.##.
                ..##......####......#...........##.##.
                ..##.####..........#............##.##.
                ..##.####.........#..........##.##.##.
                """);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 1", "50, 2", "51, 3", "100, 4"})
    void anyChargeLightsASegment(int level, int segments) {
        Bitmap frame = Designs.frame(with(
                "level=" + level, "{type: 'battery', x: 0, y: 0, width: 16, height: 8, value: 'level', segments: 4}"));

        assertThat(frame.rows().get(4).substring(0, 16))
                .isEqualTo("#." + "##.".repeat(segments) + "...".repeat(4 - segments) + "##");
    }

    @ParameterizedTest
    @CsvSource({"0, 2, 10", "50, 10, 2", "100, 18, 10"})
    void theNeedlePointsAtItsShareOfTheSweep(int level, int tipX, int tipY) {
        Bitmap frame = Designs.frame(
                with(
                        "level=" + level,
                        "{type: 'gauge', x: 0, y: 0, width: 21, height: 21, value: 'level', start: -90, sweep: 180, ticks: 0}"));

        assertThat(Stream.of(new Point(2, 10), new Point(10, 2), new Point(18, 10))
                        .filter(tip -> frame.isLit(tip.x(), tip.y())))
                .containsExactly(new Point(tipX, tipY));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "1, 0, 1", "2, 1, 1", "3, 2, 1", "4, 2, 2"})
    void aMenuScrollsToKeepTheChosenRowNearTheMiddle(int chosen, int first, int row) {
        Design menu = with(
                "mode=" + (chosen == 0 ? "Off" : chosen),
                "{type: 'menu', x: 0, y: 0, width: 60, height: 30, value: 'mode', rowHeight: 10, scrollbar: false}");
        List<String> options = ((ChoiceValue) menu.library().values().get("mode")).options();
        String rows = IntStream.range(0, 3)
                .mapToObj(i -> "{type: 'text', x: 2, y: %d, height: 10, valign: 'middle', text: '%s'},"
                        .formatted(10 * i, options.get(first + i)))
                .collect(Collectors.joining());

        assertThat(Designs.frame(menu))
                .isEqualTo(Designs.frame(Designs.of(rows + "{type: 'rect', x: 0, y: " + 10 * row
                        + ", width: 60, height: 10, fill: true, ink: 'xor'}")));
    }

    @Test
    void aMarqueeMovesOnlyWhileItsTextIsTooWide() {
        String marquee =
                "{type: 'marquee', x: 0, y: 0, width: 14, font: 'smith-mono', text: '{title}', gap: 6, delay: 20}";
        Renderer fits = Designs.renderer(with("title=ab", marquee));
        Renderer runs = Designs.renderer(with("title=abc", marquee));
        Screen screen = runs.design().screens().get(0);

        assertThat(fits.nextChange(screen)).isEqualTo(Long.MAX_VALUE);
        assertThat(runs.at(25).nextChange(screen)).isEqualTo(40);
        assertThat(runs.record(screen).frames()).hasSize(3 * 6 + 6);
        assertThat(runs.at(13 * 20).render(screen))
                .isEqualTo(Designs.frame(
                        Designs.of("{type: 'text', x: -13, y: 0, width: 27, font: 'smith-mono', text: 'abc abc'}")));
    }

    private static Design with(String set, String elements) {
        Design design = Designs.of(VALUES, elements);
        String[] sides = set.split("=", 2);
        return design.withLibrary(design.library().withSample(sides[0], sides[1]));
    }
}
