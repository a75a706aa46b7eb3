package dev.oledsmith.panel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.io.UserFolder;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.testing.Pictures;
import dev.oledsmith.testing.RecordingBus;
import dev.oledsmith.testing.UsedPanels;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DriverTest {
    private final RecordingBus bus = new RecordingBus();

    static Stream<Profile> profiles() {
        return Stream.concat(
                Panels.all(unusable -> {}).stream(),
                UserFolder.list(Path.of("src/test/resources/panels"), ".json").stream()
                        .map(Panels::read));
    }

    @ParameterizedTest(name = "panel {index}")
    @MethodSource("profiles")
    void framesComeOutOfTheEmulatorUnchanged(Profile profile) {
        var random = new Random(profile.id().hashCode());
        for (BusKind kind : profile.maxClockHz().keySet()) {
            for (Supply supply : profile.supplies().keySet()) {
                for (Rotation rotation : Rotation.values()) {
                    playFrames(new PanelSetup(profile, rotation, kind, 0x3C, supply, Overrides.NONE), random);
                }
            }
        }
    }

    private void playFrames(PanelSetup setup, Random random) {
        Emulator panel = UsedPanels.random(setup, random);
        var driver = new Driver(setup, bus);
        driver.powerUp();
        bus.takeTrace(setup).play(panel);
        assertThat(panel.whyDark()).isEmpty();
        assertThat(panel.glass().litCount()).isZero();
        Bitmap frame = Pictures.noise(setup.canvas(), random);
        for (int i = 0; i < 8; i++) {
            driver.show(frame);
            bus.takeTrace(setup).play(panel);
            assertThat(panel.glass()).as("%s", setup).isEqualTo(frame.rotated(setup.rotation()));

            Bitmap before = frame;
            var patch = new Box(random.nextInt(before.width()), random.nextInt(before.height()), 20, 20);
            frame = Bitmap.of(
                    before.width(),
                    before.height(),
                    (x, y) -> (patch.contains(x, y) || random.nextInt(400) == 0)
                            ? random.nextBoolean()
                            : before.isLit(x, y));
        }
    }

    @Test
    void sleepsWakesAndPowersDownInTheDatasheetsOrder() {
        Driver driver = poweredUp(PanelSetup.of(Panels.find("n042-7240tswpg01-h16")));

        driver.sleep();
        driver.wake();
        driver.powerDown();

        assertThat(bus.calls)
                .containsExactly(
                        "cmd AE",
                        "cmd 8D 10",
                        "# supply off",
                        "cmd 8D 95",
                        "# supply on",
                        "# delay 100",
                        "cmd AF",
                        "cmd AE",
                        "cmd 8D 10",
                        "# supply off",
                        "# delay 100");
    }

    @Test
    void neverStartsThePumpOnExternalVcc() {
        Driver driver =
                poweredUp(PanelSetup.of(Panels.find("oed130-12864yb001-c16")).withSupply(Supply.EXTERNAL));

        driver.sleep();
        driver.wake();

        assertThat(bus.calls).containsExactly("cmd AE", "# supply off", "# supply on", "# delay 100", "cmd AF");
    }

    @Test
    void sendsOnlyWhatChangedAtTheFlippedOffset() {
        Driver driver = poweredUp(PanelSetup.of(Panels.find("gdoa0069w")).withRotation(Rotation.HALF));
        Bitmap frame = Bitmap.of(96, 16, (x, y) -> y == 9 && (x == 1 || x == 4 || x == 90));

        driver.show(frame);
        driver.show(frame);

        assertThat(bus.calls).containsExactly("cmd B1 01 12", "data 02 00 00 02", "cmd B1 0A 17", "data 02");
    }

    @Test
    void oneWindowSpansPagesWhereThatIsCheaper() {
        poweredUp(PanelSetup.of(Panels.find("ssd1306-128x64")))
                .show(Bitmap.of(128, 64, (x, y) -> x == 5 && y >= 8 && y < 32));

        assertThat(bus.calls).containsExactly("cmd 21 05 05 22 01 03", "data FF FF FF");
    }

    @Test
    void overridesReachTheBus() {
        PanelSetup setup =
                PanelSetup.of(Panels.find("sh1106-128x64")).withOverrides(new Overrides(0, null, 0x02, 0x10, null));

        poweredUp(setup).show(Bitmap.of(128, 64, (x, y) -> x + y == 0));

        assertThat(setup.init().toString()).contains("81 10", "DA 02").doesNotContain("81 FF", "DA 12");
        assertThat(bus.calls).containsExactly("cmd B0 00 10", "data 01");
    }

    @Test
    void mirroredGlassIsUprightUnderA0AtTheOtherOffset() {
        PanelSetup setup = PanelSetup.of(Panels.find("gdoa0069w")).withOverrides(Overrides.NONE.withMirrored(true));

        poweredUp(setup).show(Bitmap.of(96, 16, (x, y) -> x + y == 0));

        assertThat(setup.init().toString()).contains("A0", "C8").doesNotContain("A1");
        assertThat(bus.calls).containsExactly("cmd B0 00 12", "data 01");
    }

    @ParameterizedTest(name = "panel {index}")
    @MethodSource("profiles")
    void refreshingMendsRamAndSettingsAndKeepsTheTuning(Profile profile) {
        PanelSetup setup = PanelSetup.of(profile);
        PanelSetup tuned = setup.turnedOver().withOverrides(Overrides.NONE.withContrast(9));
        Bitmap frame = Pictures.noise(setup.canvas(), new Random(2));
        Driver driver = poweredUp(setup).retuned(tuned, true);
        driver.show(frame);
        assertThat(bus.calls).noneMatch(call -> call.startsWith("#") || call.startsWith("cmd AE"));
        bus.calls.clear();

        var upset = new Emulator(setup);
        for (int i = 0; i < 2 * 33; i++) {
            driver.refresh();
        }
        bus.takeTrace(setup).play(upset);

        assertThat(upset.contrast()).isEqualTo(9);
        assertThat(upset.glass())
                .isEqualTo(tuned.onGlass(Bitmap.of(frame.width(), frame.height(), (x, y) -> !frame.isLit(x, y))));
    }

    private Driver poweredUp(PanelSetup setup) {
        var driver = new Driver(setup, bus);
        driver.powerUp();
        bus.calls.clear();
        return driver;
    }
}
