package dev.oledsmith.link.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.testing.SimulatedUno;
import dev.oledsmith.testing.SketchRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every simulated figure rests on the rig's corrections to simavr, so they are held to the ATmega328P's data sheet. */
class SimulatorTimingTest {
    private static final int BYTES = 100;

    private static SketchRun run;

    @BeforeAll
    static void runTheSketch() throws IOException {
        Path firmware = SimulatedUno.compile(Path.of("src/test/firmware/timing").toAbsolutePath(), "uno");
        run = SketchRun.until(7, firmware, PanelSetup.of(Panels.find("ssd1306-128x64")), new byte[40]);
    }

    @ParameterizedTest
    @CsvSource({
        "I2C at 400 kHz, 1, 360, 28",
        "I2C at 100 kHz, 2, 1440, 28",
        "UART at 117647 baud, 3, 1360, 28",
        "UART at 1 Mbaud, 4, 160, 8",
        "SPI at 8 MHz, 5, 16, 10"
    })
    void aByteTakesItsTimeOnTheWire(String wire, int mark, long cycles, int polling) {
        assertThat(run.mark(mark).cycles() / BYTES).as(wire).isBetween(cycles, cycles + polling);
    }

    @Test
    void anAddressGetsItsOwnStatusAndTheUartKeepsThreeBytes() {
        List<String> events =
                run.mark(6).events().stream().map(SimulatedUno.Event::text).toList();
        assertThat(events).filteredOn(text -> text.startsWith("tx")).containsExactly("tx 18", "tx 20", "tx 03");
        assertThat(events).filteredOn(text -> text.startsWith("overrun")).hasSize(37);
    }

    @Test
    void theStackIsMeasuredBetweenMarks() {
        assertThat(run.mark(5).stackBytes()).isLessThan(16);
        assertThat(run.mark(7).stackBytes()).isBetween(302, 316);
    }
}
