package dev.oledsmith.link.diagnosis;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.link.protocol.VirtualModule;
import dev.oledsmith.link.session.DisplayContent;
import dev.oledsmith.link.session.PanelLink;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Rotation;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DiagnosisTest {
    private static final PanelSetup GENERIC = PanelSetup.of(Panels.find("ssd1306-128x64"));
    private static final Bitmap PATTERN = TestPattern.BORDER.draw(GENERIC.canvas(), 0);

    static Stream<Profile> profiles() {
        return Panels.all(unusable -> {}).stream();
    }

    @ParameterizedTest(name = "panel {index}")
    @MethodSource("profiles")
    void everyFaultLooksDifferentAndItsCorrectionSurvivesSaving(Profile profile) {
        for (Rotation rotation : Rotation.values()) {
            PanelSetup setup = PanelSetup.of(profile).withRotation(rotation);
            Bitmap right = Diagnosis.pattern(setup).frame();
            List<DisplayFault> faults = Diagnosis.faults(setup);
            assertThat(faults)
                    .extracting(DisplayFault::picture)
                    .doesNotHaveDuplicates()
                    .doesNotContain(right);
            assertThat(faults)
                    .extracting(DisplayFault::name)
                    .doesNotHaveDuplicates()
                    .contains("Upside down", "Blank");
            assertThat(named(setup, "Mirrored left to right").picture())
                    .isEqualTo(
                            Bitmap.of(right.width(), right.height(), (x, y) -> right.isLit(right.width() - 1 - x, y)));
            faults.stream().filter(fault -> fault.name().startsWith("Shifted")).forEach(fault -> {
                int x = fault.name().endsWith("left") ? 2 : fault.name().endsWith("right") ? -2 : 0;
                int y = fault.name().endsWith("up") ? 2 : fault.name().endsWith("down") ? -2 : 0;
                assertThat(fault.picture())
                        .as(fault.name())
                        .isEqualTo(right.cropped(right.bounds().moved(x, y)));
            });
            faults.stream()
                    .map(DisplayFault::corrected)
                    .filter(Objects::nonNull)
                    .forEach(DiagnosisTest::assertSavedAndUpright);
        }
    }

    @Test
    void anSh1106SoldAsAnSsd1306IsShiftedWithNoiseAtTheRight() {
        DisplayFault fault = named(GENERIC, "Noise at an edge");

        assertThat(fault.picture().cropped(new Box(0, 0, 126, 64))).isEqualTo(PATTERN.cropped(new Box(2, 0, 126, 64)));
        assertThat(fault.picture().cropped(new Box(126, 0, 2, 64)).litCount()).isBetween(32, 96);
        assertThat(fault.corrected().profile().id()).isEqualTo("sh1106-128x64");
    }

    @Test
    void aProjectFor32RowsLightsEveryOtherRowOf64() {
        DisplayFault fault = named(PanelSetup.of(Panels.find("ssd1306-128x32")), "Every other row dark");

        assertThat(IntStream.range(0, 64).filter(y -> fault.picture().isLit(0, y)))
                .hasSize(32)
                .allMatch(y -> y % 2 == 1);
        assertThat(fault.corrected()).isEqualTo(GENERIC);
    }

    @Test
    void aBlankPanelGetsItsPumpOrAdvice() {
        assertThat(named(GENERIC.withSupply(Supply.EXTERNAL), "Blank").corrected())
                .isEqualTo(GENERIC);
        assertThat(named(PanelSetup.of(Panels.find("sh1106-128x64")), "Blank").corrected())
                .isEqualTo(GENERIC);
        assertThat(named(GENERIC, "Blank"))
                .matches(fault -> fault.corrected() == null && fault.cure().contains("reset pin"));
    }

    @Test
    void sweepsLightOneLineAndWrap() {
        assertPixels(TestPattern.ROW_SWEEP.draw(new Box(0, 0, 3, 2), 3), "...\n###");
        assertPixels(TestPattern.COLUMN_SWEEP.draw(new Box(0, 0, 3, 2), 5), "..#\n..#");
    }

    private static void assertSavedAndUpright(PanelSetup corrected) {
        PanelSetup reread = ProjectFile.parse(ProjectFile.text(Design.blank("a", corrected)), "a")
                .panel();
        var module = new VirtualModule(reread, snapshot -> {});
        Bitmap pattern = Diagnosis.pattern(reread).frame();
        PanelLink.connect(module, PanelLink.FASTEST_BAUD).show(new DisplayContent(reread, pattern));
        assertThat(reread).isEqualTo(corrected);
        assertThat(module.snapshot().asMounted()).isEqualTo(pattern);
    }

    private static DisplayFault named(PanelSetup setup, String name) {
        return Diagnosis.faults(setup).stream()
                .filter(fault -> fault.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
