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
import dev.oledsmith.testing.Outside;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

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
