package dev.oledsmith.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.panel.Driver;
import dev.oledsmith.panel.Overrides;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.controller.ChipSetting;
import dev.oledsmith.panel.controller.Command;
import dev.oledsmith.panel.controller.InitSequence;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.testing.Pictures;
import dev.oledsmith.testing.RecordingBus;
import dev.oledsmith.testing.UsedPanels;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Most I2C modules have no reset wire, so the chip keeps what the firmware before set. */
class AnyStateTest {
    private static final int STATES = 12 * Integer.getInteger("oledsmith.rounds", 1);
    private static final Set<ChipSetting> LASTING = EnumSet.complementOf(EnumSet.of(
            ChipSetting.COLUMN_LOW,
            ChipSetting.COLUMN_HIGH,
            ChipSetting.PAGE,
            ChipSetting.OTHER,
            ChipSetting.INTERNAL_REFERENCE));

    static Stream<Profile> profiles() {
        return Panels.all(unusable -> {}).stream();
    }

    /** The init is also cut down to what a panel that is fresh from a reset needs, as in a profile of one's own. */
    @ParameterizedTest(name = "panel {index}")
    @MethodSource("profiles")
    void aUsedChipEndsWithTheSettingsAndThePictureOfANewOne(Profile profile) {
        var random = new Random(profile.id().hashCode());
        PanelSetup usual = PanelSetup.of(profile);
        List<Command> afterReset = profile.controller().family().afterReset();
        var sparse = new InitSequence(
                profile.controller(),
                usual.init().commands().stream()
                        .filter(command -> !afterReset.contains(command))
                        .toList());
        for (int i = 0; i < STATES; i++) {
            PanelSetup setup = i % 2 == 0 ? usual : usual.withOverrides(Overrides.NONE.withInit(sparse));
            Bitmap frame = Pictures.noise(setup.canvas(), random);

            Emulator fresh = shown(frame, new Emulator(setup));
            Emulator used = shown(frame, UsedPanels.random(setup, random));

            assertThat(used.glass()).isEqualTo(frame);
            assertThat(used.unfinished()).isEmpty();
            for (ChipSetting setting : LASTING) {
                assertThat(used.registers().get(setting))
                        .as("%s", setting)
                        .isEqualTo(fresh.registers().get(setting));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sog12832b1     | E3 E3 E3 E3 E3 E3 2E          | 20 02 A4 23 00 D6 00
            ssd1306-128x64 | E3 E3 E3 E3 E3 E3 2E          | 23 00 D6 00
            ssd1309-128x64 | E3 E3 E3 E3 E3 E3 E3 FD 12 2E | ''
            ssd1305-128x32 | E3 E3 E3 E3 E3 2E EE          | 82 80
            sh1106-128x64  | E3 EE                         | ''
            sh1107-64x128  | E3 EE                         | ''
            uc1701-128x64  | E3 EE                         | AC FA 90
            """)
    void onlyTheChipsOwnCommandsSurroundTheInit(String id, String before, String after) {
        PanelSetup setup = PanelSetup.of(Panels.find(id));
        var bus = new RecordingBus();

        new Driver(setup, bus).powerUp();

        String init = setup.init().toString().replace(",", "");
        assertThat(bus.calls).startsWith("# reset", "cmd " + before, ("cmd " + init + " " + after).strip());
    }

    /** A trace has no reset in it. Time then passes, in which a scroll would move the picture. */
    private static Emulator shown(Bitmap frame, Emulator panel) {
        var bus = new RecordingBus();
        var driver = new Driver(panel.setup(), bus);
        driver.powerUp();
        driver.show(frame);
        bus.takeTrace(panel.setup()).play(panel);
        panel.delay(5000);
        return panel;
    }
}
