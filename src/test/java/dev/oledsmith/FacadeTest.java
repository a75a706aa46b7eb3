package dev.oledsmith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Library;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Devices;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class FacadeTest {
    private static final Path THERMOSTAT = Path.of("templates/thermostat.oled.json");

    @Test
    void drivesAPanelInShortTransfers() throws IOException {
        Project project = Project.load(THERMOSTAT);
        var panel = new Emulator(PanelSetup.of(Panels.find("ssd1306-128x64")));
        Display display = project.display((isData, bytes) -> {
            assertThat(bytes.length).isBetween(1, 31);
            panel.write(isData, bytes);
        });
        Frame warm = project.withValue("temperature", 30).render("home");

        display.powerUp();
        display.show(project.render("home"));
        display.show(warm);

        assertThat(project.screenNames()).containsExactly("home", "target", "menu");
        assertThat(Layout.PAGE.pack(panel.glass()))
                .isEqualTo(warm.pageBytes())
                .isNotEqualTo(project.render("home").pageBytes());
        assertThat(Bitmap.of(warm.width(), warm.height(), warm::isLit)).isEqualTo(panel.glass());
        display.setContrast(9);
        assertThat(panel.contrast()).isEqualTo(9);
        display.sleep();
        assertThat(panel.glass().litCount()).isZero();
        display.wake();
        assertThat(Layout.PAGE.pack(panel.glass())).isEqualTo(warm.pageBytes());
    }

    @Test
    void playsADeviceOnADisplay() throws IOException {
        Project project = Project.load(Devices.RECORDER).withValue("takes", 7);
        Device device = project.play();
        var panel = new Emulator(PanelSetup.of(Panels.find("ssd1306-128x64")));
        Display display = project.display(panel::write);

        assertThat(device.isKnown("volts")).isFalse();
        assertThat(device.getText("files")).isEmpty();
        device.press("record");
        device.set("volts", 3.294);
        device.set("note", "Tschüß\r\nnow");
        display.powerUp();
        display.show(device.frame());

        assertThat(List.of(device.currentScreen(), device.getNumber("takes"), device.getNumber("volts")))
                .isEqualTo(List.of("warning", 8.0, 3.29));
        assertThat(device.nextEvent()).contains("toggled");
        assertThat(Layout.PAGE.pack(panel.glass()))
                .isEqualTo(project.withValue("note", "Tsch??\nnow")
                        .render("warning")
                        .pageBytes());
        assertThatThrownBy(() -> device.press("selct"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("Did you mean \"select\"?");
        assertThatThrownBy(() -> device.set("note", 5))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("has the type text");
    }

    @Test
    void reportsFailuresWithStandardExceptions() throws IOException {
        Project project = Project.load(THERMOSTAT);
        var broken = new IOException("No acknowledge");

        assertThatThrownBy(() -> Project.load(Path.of("absent.oled.json")))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("absent");
        assertThatThrownBy(() -> project.withValue("temperature", 41))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("0 to 40");
        assertThatThrownBy(() -> project.render("hom"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("\"home\"");
        assertThatThrownBy(() -> project.display((isData, bytes) -> {
                            throw broken;
                        })
                        .powerUp())
                .isSameAs(broken);
    }

    @Test
    void setsValuesOfEveryTypeAndTheTime() throws IOException {
        Project project = Project.load(Designs.EVERYTHING);
        Design design = ProjectFile.open(Designs.EVERYTHING).design();
        Library changed = design.library().withSample("mode", "Boost").withSample("volts", "-1.25");

        Frame frame = project.withValue("mode", "Boost")
                .withValue("volts", "-1.25")
                .atTime(400)
                .render("live");

        assertThat(frame.pageBytes())
                .isEqualTo(Designs.renderer(design.withLibrary(changed)).at(400).pageArray(design.screen("live")))
                .isNotEqualTo(project.withValue("mode", "Boost")
                        .withValue("volts", "-1.25")
                        .render("live")
                        .pageBytes());
        assertThatThrownBy(() -> project.withValue("mode", "Bost"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("Boost");
        assertThatThrownBy(() -> project.atTime(-1)).isInstanceOf(IllegalArgumentException.class);
    }
}
