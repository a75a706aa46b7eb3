package dev.oledsmith.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.testing.Pictures;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProfileDraftTest {
    static Stream<Profile> profiles() {
        return DriverTest.profiles();
    }

    /** The glass stays as the first profile has it, as a real module does. */
    @ParameterizedTest(name = "panel {index}")
    @MethodSource("profiles")
    void eachSwapMirrorsThePictureOnTheSameGlass(Profile profile) {
        PanelSetup glass = PanelSetup.of(profile);
        ProfileDraft draft = ProfileDraft.of(glass);
        Bitmap frame = Pictures.noise(glass.canvas(), new Random(1));
        int right = frame.width() - 1;
        int bottom = frame.height() - 1;

        assertThat(shown(draft, glass, frame)).isEqualTo(frame);
        assertThat(shown(draft.mirrored(), glass, frame))
                .isEqualTo(Bitmap.of(right + 1, bottom + 1, (x, y) -> frame.isLit(right - x, y)));
        assertThat(shown(draft.upsideDown(), glass, frame))
                .isEqualTo(Bitmap.of(right + 1, bottom + 1, (x, y) -> frame.isLit(x, bottom - y)));
    }

    @Test
    void aProjectsOverridesAreWorkedIn() {
        PanelSetup corrected = PanelSetup.of(Panels.find("gdoa0069w"))
                .withOverrides(Overrides.NONE
                        .withMirrored(true)
                        .withColumnOffset(4)
                        .withComPins(0x12)
                        .withComOffset(3)
                        .withContrast(9));
        Bitmap frame = Pictures.noise(corrected.canvas(), new Random(1));

        ProfileDraft draft = ProfileDraft.of(corrected);

        assertThat(shown(draft, corrected, frame)).isEqualTo(frame);
        assertThat(draft.init().contrast()).isEqualTo(9);
        assertThat(draft.profile().lifetime()).isEmpty();
    }

    @Test
    void anotherSizeGetsTheUsualMultiplexAndOffsets() {
        ProfileDraft small = draft("ssd1306-128x64").withSize(72, 40);
        ProfileDraft narrow = draft("sh1107-128x128").withSize(80, 128);

        assertThat(small.profile().wiring())
                .isEqualTo(Panels.find("ssd1306-72x40").wiring());
        assertThat(small.init().toString()).contains("A8 27");
        assertThat(narrow.init().toString()).contains("A8 4F", "D3 68");
    }

    @Test
    void whatAFileMayNotHoldIsRefusedWithNoPlace() {
        assertThatThrownBy(() -> draft("sh1107-128x128").withSize(128, 100))
                .hasMessage("Glass on the SH1107 has whole pages. Use a multiple of 8.");
        assertThatThrownBy(() -> draft("ssd1306-128x64").withId("../up")).hasMessageContaining("cannot be a panel id");
        assertThatThrownBy(() -> Panels.userFile("ssd1306-128x64")).hasMessageContaining("built-in");
    }

    private static ProfileDraft draft(String id) {
        return ProfileDraft.of(PanelSetup.of(Panels.find(id)));
    }

    private static Bitmap shown(ProfileDraft draft, PanelSetup glass, Bitmap frame) {
        var module = new Emulator(glass);
        var driver = new Driver(PanelSetup.of(draft.profile()), module);
        driver.powerUp();
        driver.show(frame);
        return module.glass();
    }
}
