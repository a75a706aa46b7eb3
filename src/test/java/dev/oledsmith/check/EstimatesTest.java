package dev.oledsmith.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.check.estimate.EstimateReport;
import dev.oledsmith.check.estimate.Estimates;
import dev.oledsmith.check.estimate.FrameTime;
import dev.oledsmith.check.estimate.Wear;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.testing.Designs;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimatesTest {
    private static final String ALL = "{type: 'rect', x: 0, y: 0, width: 128, height: 64, fill: true}";
    private static final String HALF = ALL.replace("}", ", pattern: 'checker'}");
    private static final String DOT = "{type: 'rect', x: 5, y: 5, width: 1, height: 1}";

    @ParameterizedTest
    @CsvSource({
        "gdoa0069w, pump, true, 12, 16",
        "gdoa0069w, external, true, 4, 6",
        "sog12832b1, pump, true, 18, 23",
        "sog12832b1, external, true, 10, 16",
        "gdo0084b, pump, true, 12.6, 15.8",
        "gdo0084b, pump, false, 7.5, 9.4",
        "n042-7240tswpg01-h16, pump, true, 22, 25",
        "n042-7240tswpg01-h16, external, true, 5, 10",
        "oed130-12864yb001-c16, pump, true, 45, 50",
        "oed130-12864yb001-c16, external, true, 17, 28"
    })
    void currentsAreTheDatasheets(String id, String supply, boolean allLit, double typical, double maximum) {
        Estimates estimates = of(id, "supply: '" + supply + "',", screen(1, allLit ? ALL : HALF));

        assertCurrent(estimates.screens().get(0).current(), typical, maximum);
    }

    @Test
    void contrastScalesOnlyTheLight() {
        // 35 is a fifth of the init's 175. The dark panel takes 2 x 7.5 - 12.6 mA.
        Estimates dim = of("gdo0084b", "overrides: {contrast: 35},", screen(1, ALL));

        assertCurrent(dim.screens().get(0).current(), 2.4 + 10.2 / 5, 3 + 12.8 / 5);
    }

    @Test
    void theBatteryPaysForScreensLogicAndSleep() {
        Estimates estimates =
                of("gdoa0069w", "product: {batteryMah: 200, onPercent: 10},", screen(1, ALL) + screen(3, ""));
        double typical = 0.1 * (12.0 / 4 + 0.18) + 0.9 * 0.003;

        assertCurrent(estimates.meanCurrent(), typical, 0.1 * (16.0 / 4 + 0.3) + 0.9 * 0.015);
        assertNear(estimates.batteryLife().orElseThrow().typical(), 200 / typical);
    }

    /** The contrast is the share of the init's own that gives the luminance of one of the datasheet's points. */
    @ParameterizedTest
    @CsvSource({
        "gdo0084b, 175, 10000",
        "gdoa0069w, 140, 10000",
        "gdoa0069w, 70, 50000",
        "gdoa0069w, 35, 100000",
        "n042-7240tswpg01-h16, 175, 10000"
    })
    void lifetimesAreTheDatasheets(String id, int contrast, double hours) {
        Wear wear = of(id, "overrides: {contrast: " + contrast + "},", screen(1, HALF))
                .wear();

        assertNear(wear.hoursToHalfBrightness().orElseThrow(), hours);
    }

    @Test
    void lifeBetweenAndAboveThePointsFollowsTheirSlope() {
        // OED130 gives 110 cd/m2 and SOG12832B1 150; both last 30,000 hours at 80 and 10,000 at 120.
        assertThat(of("oed130-12864yb001-c16", "", screen(1, DOT))
                        .wear()
                        .hoursToHalfBrightness()
                        .orElseThrow())
                .isBetween(12_600.0, 12_700.0);
        assertThat(of("sog12832b1", "", screen(1, DOT))
                        .wear()
                        .hoursToHalfBrightness()
                        .orElseThrow())
                .isBetween(5400.0, 5500.0);
    }

    @Test
    void wearIsWeightedByScreensAndFrames() {
        String blink = "images: {blink: {frames: [{delay: 100, rows: ['#']}, {delay: 300, rows: ['.']}]}},";
        Wear wear = of("gdo0084b", blink, screen(1, DOT) + screen(4, "{type: 'image', x: 5, y: 5, image: 'blink'}"))
                .wear();

        assertNear(wear.duty(5, 5), 0.2 + 0.8 / 4);
        assertThat(wear.duty(6, 5)).isZero();
        assertNear(wear.hoursToHalfBrightness().orElseThrow(), 25_000);
    }

    @Test
    void thePixelShiftSpreadsADotAndTurnsWithThePanel() {
        Wear upright =
                of("gdo0084b", "product: {pixelShift: true},", screen(1, DOT)).wear();
        Wear turned = of("gdo0084b", "rotation: 90, product: {pixelShift: true},", screen(1, DOT))
                .wear();

        assertNear(upright.hoursToHalfBrightness().orElseThrow(), 40_000);
        assertNear(upright.duty(6, 6), 0.25);
        // Right and down on the glass are up and right on a canvas that is turned clockwise.
        assertNear(turned.duty(6, 4), 0.25);
    }

    @Test
    void aPanelWithoutDataGetsNoGuess() {
        Estimates estimates = of("ssd1306-128x64", "product: {batteryMah: 200},", screen(1, ALL));

        assertThat(EstimateReport.json(estimates).toString()).doesNotContainIgnoringCase("milliamps", "hours");
        assertThat(String.join("\n", EstimateReport.lines(estimates)))
                .contains("Current: no data", "no estimate without a current", "no lifetime data");
    }

    @Test
    void frameTimeCountsTheBusClocks() {
        // A window of 6 bytes, and 1,024 in 34 transfers; then 8 pages of 3 command bytes and 128 of data.
        assertNear(FrameTime.whole(PanelSetup.of(Panels.find("ssd1306-128x64"))), (1030 * 9 + 35 * 20) / 400.0);
        assertNear(FrameTime.whole(PanelSetup.of(Panels.find("oed130-12864yb001-c16"))), 8 * 131 * 8 / 4000.0);
    }

    private static String screen(int share, String elements) {
        return "{name: 's" + share + "', share: " + share + ", elements: [" + elements + "]},";
    }

    private static Estimates of(String panel, String keys, String screens) {
        String project = "{format: 1, panel: '" + panel + "', " + keys + " screens: [" + screens + "]}";
        return Estimates.of(Designs.renderer(ProjectFile.parse(project, "demo")));
    }

    private static void assertCurrent(Optional<Profile.Current> current, double typical, double maximum) {
        assertNear(current.orElseThrow().typical(), typical);
        assertNear(current.orElseThrow().maximum(), maximum);
    }

    private static void assertNear(double actual, double expected) {
        assertThat(actual).isBetween(expected - 1e-6, expected + 1e-6);
    }
}
