package dev.oledsmith.export.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.DeviceSettings;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.testing.RandomDesigns;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code -Doledsmith.rounds=N} tries N times as many designs. */
class RandomDriversTest {
    /** The five with a datasheet, and each other family. An odd number of them meets every rotation. */
    private static final List<String> PANELS = List.of(
            "gdoa0069w",
            "sog12832b1",
            "gdo0084b",
            "n042-7240tswpg01-h16",
            "oed130-12864yb001-c16",
            "sh1107-128x128",
            "sh1107-64x128",
            "ssd1305-128x32",
            "st7565-128x64",
            "src/test/resources/panels/uc1701-132x64.json",
            "src/test/resources/panels/sh1107-96x96.json");

    private static final int DESIGNS = 11;

    @ParameterizedTest
    @EnumSource
    void theGlassShowsTheRenderersFrameAfterEveryUpdate(Drivers.DriverLanguage kind, @TempDir Path folder)
            throws Exception {
        for (int round = 0; round < Integer.getInteger("oledsmith.rounds", 1); round++) {
            List<Script> scripts = IntStream.range(round * DESIGNS, (round + 1) * DESIGNS)
                    .mapToObj(seed -> script(seed, 120))
                    .toList();

            List<List<List<String>>> traffic =
                    kind.run(Files.createDirectory(folder.resolve("round" + round)), scripts);

            assertThat(traffic.stream().flatMap(List::stream).flatMap(List::stream))
                    .contains("failed");
        }
    }

    /** Forty-four seeds in a row give each panel in each rotation. */
    static Script script(int seed, int updates) {
        var random = new Random(seed * 7919L);
        Profile profile = Panels.find(PANELS.get(seed % PANELS.size()));
        List<Supply> supplies = List.copyOf(profile.supplies().keySet());
        List<BusKind> buses = List.copyOf(profile.maxClockHz().keySet());
        PanelSetup panel = PanelSetup.of(profile)
                .withRotation(Rotation.values()[seed % 4])
                .withSupply(supplies.get(random.nextInt(supplies.size())))
                .withBus(buses.get(random.nextInt(buses.size())));
        Design design = RandomDesigns.design(random, panel, 4).withName("demo" + seed);
        return Script.random(
                design.withDevice(DeviceSettings.USUAL.withPixelShift(random.nextInt(4) == 0)), random, updates);
    }
}
