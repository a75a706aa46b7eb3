package dev.oledsmith.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.DeviceSettings;
import dev.oledsmith.design.Library;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Instance;
import dev.oledsmith.export.driver.CDriver;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.Overrides;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.RandomDesigns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ChecksTest {
    private static final String VALUES = """
            values: {n: {type: 'int', min: 0, max: 999, sample: 5}, on: {type: 'bool', sample: true},
                     mode: {type: 'enum', options: ['Off', 'A rather long one']},
                     word: {type: 'text', length: 2, characters: '0-9x', sample: '1'}},
            product: {board: 'other'},
            images: {half: {rows: ['#.']},
                     flash: {frames: [{delay: 10, rows: ['#']}, {delay: 10, rows: ['.']}]}},
            components: [{name: 'badge', elements: [{type: 'text', x: 0, y: 0, text: '{n}'}]}],""";

    /** Each case is a check, elements that trigger it, and nearly the same ones that do not. */
    static Stream<Arguments> cases() {
        String number = "{type: 'text', x: 0, y: 0, text: '{n}'%s},";
        String block = "{type: 'rect', x: %s, y: 0, width: %s, height: 10, fill: true%s},";
        return Stream.of(
                pair(Check.OFF_PANEL, "{type: 'rect', x: ?, y: 0, width: 8, height: 8}", 121, 120),
                pair(Check.OFF_PANEL, "{type: 'bar', x: 0, y: 0, width: ?, height: 8, value: 'n'}", 129, 128),
                pair(Check.OFF_PANEL, "{type: 'component', x: ?, y: 0, component: 'badge'}", 200, 100),
                pair(
                        Check.CLIPPED_TEXT,
                        "{type: 'text', x: 0, y: 0, font: 'smith-mono', text: 'HH', width: ?}",
                        10,
                        11),
                pair(
                        Check.CLIPPED_TEXT,
                        "{type: 'text', x: 0, y: 0, font: 'smith-mono', text: 'H H', width: 6, wrap: true, height: ?}",
                        14,
                        15),
                pair(
                        Check.CLIPPED_TEXT,
                        "{type: 'text', x: 0, y: 0, text: 'Too long', width: 20, ellipsis: ?}",
                        false,
                        true),
                pair(Check.CLIPPED_TEXT, "{type: 'menu', x: 0, y: 0, width: ?, height: 40, value: 'mode'}", 60, 100),
                pair(
                        Check.VALUE_OVERFLOW,
                        "{type: 'text', x: 0, y: 0, font: 'smith-mono', text: '{n}', width: ?}",
                        16,
                        17),
                pair(Check.VALUE_OVERFLOW, "{type: 'text', x: ?, y: 0, font: 'smith-mono', text: '{n}'}", 112, 111),
                pair(
                        Check.VALUE_COLLISION,
                        number.formatted(", font: 'smith-mono'") + block.formatted("?", 4, ""),
                        16,
                        17),
                pair(Check.VALUE_COLLISION, number.formatted("") + "{type: 'text', x: ?, y: 0, text: '{n}'}", 10, 30),
                pair(Check.VALUE_COLLISION, block.formatted(0, "?", "") + number.formatted(", ink: 'off'"), 10, 30),
                pair(
                        Check.VALUE_COLLISION,
                        number.formatted(", when: 'n > 4'") + block.formatted(9, 4, ", when: 'n < ?'"),
                        6,
                        5),
                pair(
                        Check.VALUE_COLLISION,
                        number.formatted("") + block.formatted(9, 20, ", ink: '?'") + block.formatted(11, 30, ""),
                        "on",
                        "off"),
                pair(
                        Check.MISSING_GLYPHS,
                        "{type: 'text', x: 0, y: 0, font: '?', text: '{word}'}",
                        "smith-digits",
                        "smith"),
                pair(Check.MISSING_GLYPHS, "{type: 'marquee', x: 0, y: 0, width: 9, text: '?'}", "漢", "é"),
                pair(Check.HIDDEN, block.formatted(0, 4, ", hidden: ?"), true, false),
                pair(Check.HIDDEN, block.formatted(0, 4, ", when: 'n > ?'"), 999, 998),
                pair(Check.HIDDEN, block.formatted(0, 4, ", when: 'n > 5 && n < ?'"), 6, 7),
                pair(Check.HIDDEN, block.formatted(0, 4, "") + block.formatted(0, "?", ", ink: 'off'"), 4, 3),
                pair(
                        Check.HIDDEN,
                        block.formatted(0, 4, "") + block.formatted(0, 9, ", ink: 'off', when: '?'"),
                        "",
                        "on"),
                pair(
                        Check.HIDDEN,
                        block.formatted(0, 40, "") + "{type: 'text', x: 1, y: 0, text: 'Hi', ink: '?'}",
                        "on",
                        "off"),
                pair(
                        Check.HIDDEN,
                        "{type: 'image', x: 0, y: 0, image: 'half', opaque: ?}," + block.formatted(0, 1, ""),
                        false,
                        true),
                pair(Check.SLOW_BUS, "{type: 'image', x: 0, y: 0, image: 'flash', width: ?, height: 64}", 56, 48),
                pair(
                        Check.SLOW_BUS,
                        "{type: 'image', x: 0, y: 0, image: 'flash', width: 30, height: 64},"
                                + "{type: 'image', x: 64, y: 0, image: 'flash', width: ?, height: 64}",
                        29,
                        10));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void anElementTriggersItsCheckUnlessMendedOrSilenced(Check check, String faulty, String sound) {
        assertThat(found(Designs.of(VALUES, faulty))).containsExactly(check);
        assertThat(found(Designs.of(VALUES, sound))).isEmpty();
        assertThat(found(Designs.of(VALUES, grouped(faulty, Words.id(check))))).isEmpty();
        assertThat(found(Designs.of(VALUES, grouped(faulty, "small-text")))).containsExactly(check);
    }

    @Test
    void thePixelShiftNeedsRoomAtTheEdge() {
        String shifted = "product: {pixelShift: true},";

        assertThat(found(Designs.of(shifted, "{type: 'rect', x: 0, y: 0, width: 128, height: 64}")))
                .containsExactly(Check.OFF_PANEL);
        assertThat(found(Designs.of(shifted, "{type: 'rect', x: 1, y: 1, width: 126, height: 62}")))
                .isEmpty();
    }

    @Test
    void whatIsCalledHiddenCanBeDeletedWithoutChangingAnyFrame() {
        int deleted = 0;
        for (int seed = 0; seed < 150; seed++) {
            var random = new Random(seed);
            Design design = RandomDesigns.design(random, Designs.of("").panel(), 1);
            List<Element> all = design.screens().get(0).elements();
            for (Problem problem : Checks.run(Designs.renderer(design))) {
                if (problem.check() != Check.HIDDEN
                        || problem.location().screen().component()
                        || problem.location().path().size() > 1
                        || ((Element) problem.subject()).drawable() instanceof Instance) {
                    continue;
                }
                List<Element> rest = new ArrayList<>(all);
                rest.remove((int) problem.location().path().get(0));
                deleted++;
                for (int round = 0; round < 5; round++) {
                    Library library = design.library();
                    for (var value : design.library().values().entrySet()) {
                        library = library.withValue(value.getKey(), RandomDesigns.changed(random, value.getValue()));
                    }
                    Renderer renderer =
                            Designs.renderer(design.withLibrary(library)).at(random.nextInt(5000));

                    assertThat(renderer.render(new Screen("rest", rest)))
                            .as("seed %s: %s", seed, problem.named(design).getMessage())
                            .isEqualTo(renderer.render(new Screen("all", all)));
                }
            }
        }
        assertThat(deleted).isGreaterThan(20);
    }

    @Test
    void textSizeIsInMillimetres() {
        Design design = Designs.of("{type: 'text', x: 0, y: 0, font: 'smith-small', text: '.'}");
        List<Problem> tiny = Checks.run(Designs.renderer(on("n042-7240tswpg01-h16", design)));

        assertThat(tiny).extracting(Problem::check).containsExactly(Check.SMALL_TEXT);
        assertThat(tiny.get(0).message()).hasMessageContaining("0.65 mm");
        assertThat(found(on("sog12832b1", design))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 8, 0", "0, 9, 1", "0, 16, 0", "180, 9, 0", "180, 41, 1"})
    void theDivideTurnsWithThePanel(int degrees, int y, int warnings) {
        Design design =
                on("ssd1306-128x64-yellow-blue", Designs.of("{type: 'rect', x: 0, y: " + y + ", width: 8, height: 8}"));

        assertThat(found(design.withPanel(design.panel().withRotation(Rotation.ofDegrees(degrees)))))
                .isEqualTo(Collections.nCopies(warnings, Check.COLOUR_DIVIDE));
    }

    @Test
    void assetsAreUsedByElementsConditionsAndFallbacks() {
        String assets = """
                fonts: {a: {base: 'smith', fallback: ['b']}, b: {base: 'smith-mono'}}, images: {dot: {rows: ['#']}},
                values: {on: {type: 'bool'}}, components: [{name: 'part', elements: []}],""";
        Design all = Designs.of(assets, """
                {type: 'text', x: 0, y: 0, font: 'a', text: 'A', when: 'on'}, {type: 'image', x: 50, y: 0, image: 'dot'},
                {type: 'component', x: 0, y: 0, component: 'part'}""");

        assertThat(Checks.run(Designs.renderer(all))).isEmpty();
        assertThat(Checks.run(Designs.renderer(Designs.of(assets, ""))))
                .extracting(problem -> problem.message().getMessage().replaceFirst(" is not used.*", ""))
                .containsExactly("Font \"a\"", "Image \"dot\"", "Value \"on\"", "Component \"part\"");
    }

    @Test
    void theClockAndTheFlashHaveLimits() {
        Design design = Designs.of("{type: 'text', x: 0, y: 0, text: 'Hello'}");
        int bytes = new CDriver(Designs.renderer(design)).dataBytes();
        IntFunction<Design> clocked =
                hertz -> design.withPanel(design.panel().withOverrides(Overrides.NONE.withClockHz(hertz)));

        assertThat(found(clocked.apply(400_001))).containsExactly(Check.BUS_CLOCK);
        assertThat(found(clocked.apply(400_000))).isEmpty();
        assertThat(found(design.withDevice(DeviceSettings.USUAL.withFlashBudget(bytes - 1))))
                .containsExactly(Check.FLASH_BUDGET);
        assertThat(found(design.withDevice(DeviceSettings.USUAL.withFlashBudget(bytes))))
                .isEmpty();
    }

    @Test
    void anErrorCannotBeSilencedAndAMisspeltIdIsReported() {
        List<Problem> problems = Checks.run(Designs.renderer(Designs.of(
                "{type: 'bar', x: 0, y: 0, width: 4, height: 4, value: 'n', ignore: ['broken', 'of-panel']}")));

        assertThat(problems)
                .extracting(Problem::check)
                .containsExactly(Check.BROKEN, Check.UNKNOWN_CHECK, Check.UNKNOWN_CHECK);
        assertThat(problems.get(2).message()).hasMessageContaining("Did you mean \"off-panel\"?");
    }

    private static Arguments pair(Check check, String elements, Object faulty, Object sound) {
        return Arguments.of(check, elements.replace("?", "" + faulty), elements.replace("?", "" + sound));
    }

    private static String grouped(String elements, String ignored) {
        return "{type: 'group', ignore: ['" + ignored + "'], elements: [" + elements + "]}";
    }

    private static Design on(String panel, Design design) {
        return design.withPanel(PanelSetup.of(Panels.find(panel)));
    }

    private static List<Check> found(Design design) {
        return Checks.run(Designs.renderer(design)).stream()
                .map(Problem::check)
                .filter(check -> check != Check.UNUSED)
                .toList();
    }
}
