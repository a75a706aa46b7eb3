package dev.oledsmith.link.serial;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.link.diagnosis.TestPattern;
import dev.oledsmith.link.protocol.VirtualModule;
import dev.oledsmith.link.session.DisplayContent;
import dev.oledsmith.link.session.Heard;
import dev.oledsmith.link.session.LiveSession;
import dev.oledsmith.link.session.PanelLink;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SerialPortsTest {
    @Test
    void portsGetTheirMakersName() {
        assertThat(SerialPorts.PortInfo.of("p", "USB Serial", 0x1A86))
                .isEqualTo(new SerialPorts.PortInfo("p", "USB Serial (CH340)", true));
        assertThat(SerialPorts.PortInfo.of("p", "Arduino Uno\n", 0x2341).description())
                .isEqualTo("Arduino Uno");
        assertThat(SerialPorts.PortInfo.of("p", "Physical Port S0", -1).isUsb()).isFalse();
    }

    @Test
    void onLinuxPortsAreReadFromSysfs(@TempDir Path sys) throws IOException {
        Outside.requireLinux();
        Designs.write(sys.resolve("devices/usb1/idVendor"), "1d6b\n");
        Designs.write(sys.resolve("devices/usb1/1-2/idVendor"), "1a86\n");
        Designs.write(sys.resolve("devices/usb1/1-2/product"), "USB Serial\n");
        Designs.write(sys.resolve("devices/usb1/1-3/idVendor"), "2341\n");
        Designs.write(sys.resolve("tty/ttyS0/type"), "4\n");
        Designs.write(sys.resolve("tty/ttyS1/type"), "0\n");
        Files.createDirectories(sys.resolve("tty/tty1"));
        Map<String, String> devices = Map.of(
                "ttyUSB0",
                "usb1/1-2/1-2:1.0/ttyUSB0",
                "ttyACM0",
                "usb1/1-3/1-3:1.0",
                "ttyS0",
                "pnp0",
                "ttyS1",
                "serial8250");
        for (var port : devices.entrySet()) {
            Files.createSymbolicLink(
                    Files.createDirectories(sys.resolve("tty/" + port.getKey())).resolve("device"),
                    Files.createDirectories(sys.resolve("devices/" + port.getValue())));
        }

        assertThat(LinuxPorts.list(sys.resolve("tty")))
                .containsExactlyInAnyOrder(
                        new SerialPorts.PortInfo("/dev/ttyUSB0", "USB Serial (CH340)", true),
                        new SerialPorts.PortInfo("/dev/ttyACM0", "USB serial port (Arduino)", true),
                        new SerialPorts.PortInfo("/dev/ttyS0", "Built-in port", false));
    }

    @Test
    void aRefusalSaysHowToGetPermission() {
        assertThat(SerialPorts.refusal("port", false)).hasMessageContainingAll("no permission", "dialout");
    }

    @Test
    void onlyRunningSessionsAreStoppedAtExit() {
        ExitActions.runAll();
        for (int i = 0; i < 5; i++) {
            start(new AtomicReference<>()).stopAndWait();
        }
        var glass = new AtomicReference<Bitmap>();
        start(glass);
        Outside.await("the picture", () -> glass.get() != null && glass.get().litCount() > 0);

        assertThat(ExitActions.runAll()).isOne();

        assertThat(glass.get().litCount()).isZero();
        assertThat(ExitActions.runAll()).isZero();
    }

    private static LiveSession start(AtomicReference<Bitmap> glass) {
        PanelSetup setup = PanelSetup.of(Panels.find("ssd1306-128x64"));
        var session = new LiveSession(
                () -> new VirtualModule(setup, shown -> glass.set(shown.glass())),
                PanelLink.FASTEST_BAUD,
                new DisplayContent(setup, TestPattern.ALL_ON.draw(setup.canvas(), 0)),
                new Heard());
        session.start();
        return session;
    }
}
