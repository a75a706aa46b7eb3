package dev.oledsmith.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.oledsmith.design.Board;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.DeviceSettings;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.export.cost.FirmwareCost;
import dev.oledsmith.export.cost.FirmwareCosts;
import dev.oledsmith.export.cost.UnoBuild;
import dev.oledsmith.export.driver.ReferenceRun;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Devices;
import dev.oledsmith.testing.ReferenceDesigns;
import dev.oledsmith.testing.SimulatedUno;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FirmwareCostTest {
    private static final String MARQUEE =
            "{type: 'marquee', x: 0, y: 0, width: 128, text: 'A title that is far too long for one line', delay: %s}";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"meter", "player"})
    void theDriversEstimateIsNearWhatTheUnoMeasures(String name) throws IOException {
        ReferenceRun run = ReferenceRun.of(name, folder);
        SimulatedUno.Size net = run.net();
        List<ReferenceRun.Measured> changes = run.changes(false);

        assertNear(
                cost(run.design(), UnoBuild.DRIVER),
                net.flash(),
                net.ram(),
                changes.stream()
                        .mapToInt(ReferenceRun.Measured::stackBytes)
                        .max()
                        .orElseThrow(),
                changes.stream().mapToDouble(ReferenceRun.Measured::time).max().orElseThrow());
    }

    /** Measured with the real libraries, as docs/design/checks.md describes. */
    @ParameterizedTest
    @CsvSource({
        "printer, U8G2_PAGES, 16114, 664, 228, 119.9",
        "meter, U8G2_PAGES, 13346, 755, 171, 124.6",
        "player, U8G2_PAGES, 15164, 572, 271, 51.8",
        "notice, U8G2_PAGES, 15220, 728, 343, 107.0",
        "printer, U8G2_FULL, 16074, 1560, 227, 79.2",
        "meter, U8G2_FULL, 13350, 1651, 163, 88.4",
        "player, U8G2_FULL, 15120, 956, 277, 47.3",
        "printer, ADAFRUIT_GFX, 21354, 336, 225, 56.4",
        "meter, ADAFRUIT_GFX, 16900, 405, 168, 66.9",
        "player, ADAFRUIT_GFX, 17712, 256, 280, 32.3",
        "notice, ADAFRUIT_GFX, 18876, 404, 340, 62.0"
    })
    void aLibrarysEstimateIsNearItsRecordedFigures(
            String name, UnoBuild build, int flash, int ram, int stack, double ms) {
        assertNear(cost(ReferenceDesigns.named(name), build), flash, ram, stack, ms);
    }

    /** With Adafruit GFX the samples fit an Uno, so this links, but they leave too little for the stack. */
    @Test
    void aLongGraphThatOverflowsTheStackIsWarnedOf() throws IOException {
        String meter = Files.readString(ReferenceDesigns.FOLDER.resolve("meter.oled.json"))
                .replace("\"length\": 100", "\"length\": 255")
                .replace("\"width\": 100", "\"width\": 128");
        Path uno = Designs.write(folder.resolve("uno.oled.json"), meter);
        Path mega = Designs.write(
                folder.resolve("mega.oled.json"), meter.replaceFirst("\\{", "{\"product\": {\"board\": \"mega\"},"));
        FirmwareCost cost = cost(ProjectFile.open(uno).design(), UnoBuild.ADAFRUIT_GFX);

        assertThat(cost.totalRam() - cost.stack()).isLessThan(Board.UNO.ram());
        assertThat(Cli.ok("check", uno, "--target", "adafruit-gfx").out())
                .contains("[firmware-size]", "of RAM with its stack, and the Uno has 2,048")
                .containsPattern("adafruit-gfx .* ms, live; will not fit\\R")
                .containsPattern("u8g2, page loop .* ms, live\\R");
        assertThat(Cli.ok("check", uno, "--target", "u8g2", "--json").out())
                .doesNotContain("firmware-size")
                .containsPattern("adafruit-gfx.*\"fits\": false");
        assertThat(Cli.ok("check", mega, "--target", "adafruit-gfx").out()).doesNotContain("will not fit");
        assertThat(export(uno, "adafruit-gfx")).contains("note: this will not fit");
        assertThat(export(uno, "u8g2")).contains("The example uses the page loop");
        assertThat(export(uno, "arduino") + export(mega, "adafruit-gfx")).doesNotContain("will not fit");
        assertThat(Cli.run("check", uno, "--target", "adafruit").exitCode()).isEqualTo(2);
    }

    /** The figures are those of the oven's examples, built with the libraries themselves and run on a simulated Uno. */
    @ParameterizedTest
    @CsvSource({"DRIVER, 10094, 191, 45", "U8G2_PAGES, 16194, 600, 62", "ADAFRUIT_GFX, 19660, 320, 74"})
    void aDeviceWithMenusIsEstimatedNearItsRealBuild(UnoBuild build, int flash, int ram, double milliseconds) {
        FirmwareCost cost = cost(Devices.open(Devices.oven()).design(), build);

        assertThat(cost.flash()).isCloseTo(flash, Percentage.withPercentage(10));
        assertThat(cost.staticRam()).isCloseTo(ram, Percentage.withPercentage(10));
        assertThat(cost.slowestMs()).isCloseTo(milliseconds, Percentage.withPercentage(10));
    }

    @Test
    void aMarqueeIsJudgedWithTheTimeToDrawItOnTheProjectsTarget() {
        assertThat(messages("", MARQUEE.formatted(30))).isEmpty();
        assertThat(messages("", MARQUEE.formatted(8))).contains("to draw and send with the driver on the Uno");
        assertThat(messages(target("adafruit-gfx"), MARQUEE.formatted(30))).contains("with adafruit-gfx on the Uno");
        assertThat(messages(target("adafruit-gfx"), MARQUEE.formatted(60))).isEmpty();
        assertThat(messages(target("u8g2") + "product: {board: 'other'},", MARQUEE.formatted(30)))
                .isEmpty();
    }

    @Test
    void theFlashBudgetCountsTheProjectsTarget() {
        String budget = "product: {flashBudget: 1000},";
        String text = "{type: 'text', x: 0, y: 0, text: 'Hello'}";

        assertThat(messages(budget, text)).isEmpty();
        assertThat(messages(budget + target("u8g2"), text)).contains("The u8g2 export takes about");
        assertThat(messages(budget + target("qmk"), text)).contains("1,024 bytes of flash as page arrays");
    }

    @ParameterizedTest
    @EnumSource(Board.class)
    void theBoardIsSavedWithTheProject(Board board) {
        Design design = Designs.of("").withDevice(DeviceSettings.USUAL.withBoard(board));
        Path file = folder.resolve("saved.oled.json");
        ProjectFile.save(design, file);

        assertThat(ProjectFile.open(file).design().device().board()).isEqualTo(board);
    }

    private String export(Path project, String target) {
        return Cli.ok("export", project, "--target", target, "-o", folder.resolve(target))
                .err();
    }

    private static String target(String id) {
        return "export: {target: '" + id + "', folder: 'out'},";
    }

    private static String messages(String keys, String elements) {
        return Checks.run(Designs.renderer(Designs.of(keys, elements))).stream()
                .map(problem -> problem.message().getMessage())
                .collect(Collectors.joining("\n"));
    }

    private static FirmwareCost cost(Design design, UnoBuild build) {
        return new FirmwareCosts(Designs.renderer(design)).of(build).orElseThrow();
    }

    private static void assertNear(FirmwareCost cost, int flash, int ram, int stack, double slowestMs) {
        assertThat(cost.flash()).as("flash").isCloseTo(flash, withinPercentage(15));
        assertThat(cost.staticRam()).as("static RAM").isCloseTo(ram, withinPercentage(15));
        assertThat(cost.staticRam() + cost.stack()).as("RAM with stack").isCloseTo(ram + stack, withinPercentage(15));
        assertThat(cost.slowestMs()).as("slowest update").isCloseTo(slowestMs, withinPercentage(15));
    }
}
