package dev.oledsmith.link.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.panel.Overrides;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.testing.Pictures;
import dev.oledsmith.testing.SimulatedUno;
import dev.oledsmith.testing.SimulatedUno.Event;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a session does over time, against the real firmware on a simulated clock. */
class LiveLoopTest {
    private static final PanelSetup SETUP = PanelSetup.of(Panels.find("ssd1306-128x64"));
    private static final Duration SECOND = Duration.ofSeconds(1);

    private final Random random = new Random(3);
    private final Bitmap frame = Pictures.noise(SETUP.canvas(), random);
    private final List<String> events = new ArrayList<>();

    @AutoClose
    private SimulatedLink link;

    @Test
    void theHostIsQuietThroughTheBootloaderAndLosesNoByteAtFullSpeed() throws IOException {
        start();
        link.uno.bootloaderMilliseconds = 1500;

        assertThat(link.show(frame)).isBetween(Duration.ofMillis(1500), Duration.ofMillis(1900));
        link.framesPerSecond(Stream.generate(() -> Pictures.noise(SETUP.canvas(), random))
                .limit(20)
                .toList());
        link.run(SECOND);

        assertThat(events)
                .filteredOn(event -> event.startsWith("unheard"))
                .as("one HELLO")
                .hasSize(8);
        assertThat(events).noneMatch(event -> event.startsWith("overrun"));
        assertThat(link.traffic()).extracting(Traffic::baud, Traffic::retries).containsExactly(1_000_000, 0);
        assertThat(link.heard.last().detail()).isEqualTo("Arduino Uno");
    }

    @Test
    void onlyTheNewestFramesChangedBytesTravel() throws IOException {
        start();
        link.show(frame);
        link.run(Duration.ofMillis(50));
        events.clear();

        link.loop.offer(new DisplayContent(SETUP, Pictures.noise(SETUP.canvas(), random)));
        link.show(Bitmap.of(128, 64, (x, y) -> frame.isLit(x, y) != (x == 5 && y == 9)));
        link.run(Duration.ofMillis(50));

        assertThat(transfers()).hasSize(2).first().isEqualTo("78 00 21 05 05 22 01 01");
        link.run(Duration.ofMillis(500));
        assertThat(link.traffic().frameBytes()).isEqualTo(18);
        assertThat(link.traffic().latency()).isBetween(Duration.ofMillis(4), Duration.ofMillis(6));
    }

    @ParameterizedTest
    @ValueSource(ints = {500_000, 115_200})
    void aRateThatTheAdapterLacksFallsBack(int adapterBaud) throws IOException {
        start();
        link.uno.adapterBaud = adapterBaud;

        link.show(frame);

        assertThat(link.traffic().baud()).isEqualTo(adapterBaud);
        assertThat(link.heard.statuses)
                .extracting(LiveSession.Status::state)
                .doesNotContain(LiveSession.LinkState.RETRYING);
    }

    @Test
    void aLineThatTurnsNoisyIsSlowedDown() throws IOException {
        start();
        link.show(frame);
        var count = new AtomicInteger();
        link.uno.towardsBridge = value -> new byte[] {
            (byte) (link.traffic().baud() == 1_000_000 && count.incrementAndGet() % 1000 == 0 ? ~value : value)
        };

        for (int i = 0; i < 30; i++) {
            link.show(Pictures.noise(SETUP.canvas(), random));
        }

        assertThat(link.traffic().baud()).isEqualTo(500_000);
    }

    @Test
    void aStuckBusIsReportedAndTheLinkComesBackWithNoReset() throws IOException {
        start();
        link.show(frame);

        link.uno.command("jam 2");
        link.run(SECOND);
        assertThat(link.heard.last().detail()).contains("the I2C bus is stuck");
        link.uno.command("jam 0");
        link.show(Pictures.noise(SETUP.canvas(), random));

        // Only the bridge's own clocks free SDA.
        link.uno.command("jam 1");
        assertThat(link.show(frame)).isLessThan(SECOND);
        assertThat(link.uno.opens).isOne();
    }

    @Test
    void aWrongAddressGivesWhatTheScanFoundUntilItIsMended() throws IOException {
        start();
        link.loop.offer(new DisplayContent(SETUP.withAddress(0x3D), frame));

        link.run(SECOND);

        assertThat(link.heard.last().detail()).contains("no panel answers at I2C address 0x3D, but a scan found 0x3C");
        assertThat(link.heard.last().found()).containsExactly(0x3C);
        link.show(frame);
        assertThat(link.uno.opens).isOne();
    }

    @Test
    void anEmptyBusAndASilentBoardEachHaveTheirMessage() throws IOException {
        link = new SimulatedLink(SimulatedUno.bridge(), SETUP.withAddress(0x3D), PanelLink.FASTEST_BAUD);
        link.uno.bootloaderMilliseconds = 60_000;
        link.run(SECOND);
        assertThat(link.heard.last().detail()).contains("no Oledsmith bridge answers", "upload");
        link.close();

        var uno = new LockstepUno(SimulatedUno.bridge(), 0, event -> {});
        try (PanelLink empty = PanelLink.connect(uno.open(), PanelLink.FASTEST_BAUD, uno::nanos, new Heard())) {
            assertThatThrownBy(() -> empty.show(new DisplayContent(SETUP, frame)))
                    .hasMessageContainingAll("0x3C", "a scan found nothing");
        } finally {
            uno.end();
        }
    }

    @Test
    void refreshingMendsAPanelThatLostEverything() throws IOException {
        start();
        link.show(frame);

        link.panel = new Emulator(SETUP);

        assertThat(link.await(frame)).isLessThan(Duration.ofSeconds(8));
    }

    @Test
    void anIdlePanelIsBlankedInOrderAndWakesForTheNextFrame() throws IOException {
        start();
        link.show(frame);
        link.loop.setBlankAfter(Duration.ofSeconds(2));
        link.run(SECOND);
        assertThat(link.panel.glass()).isEqualTo(frame);

        link.run(Duration.ofMillis(1500));

        assertThat(transfers()).endsWith("78 00 AE 8D 10");
        assertThat(link.heard.last().detail()).contains("blanked");
        link.show(frame);
        link.loop.end();
        assertThat(link.panel.whyDark()).isPresent();
    }

    @Test
    void contrastInvertAndFlipActWithoutABlink() throws IOException {
        start();
        link.show(frame);
        link.run(Duration.ofMillis(50));
        events.clear();

        link.loop.offer(new DisplayContent(SETUP.withOverrides(Overrides.NONE.withContrast(7)), frame, true, true));
        link.await(Bitmap.of(128, 64, (x, y) -> !frame.isLit(127 - x, 63 - y)));
        assertThat(link.panel.contrast()).isEqualTo(7);
        link.show(frame);

        assertThat(link.panel.contrast()).isEqualTo(0xCF);
        assertThat(events).doesNotContain("reset").noneMatch(event -> event.startsWith("78 00 AE"));
    }

    /** Boards that are not AVR take this path through the sketch. */
    @Test
    void theSketchAlsoWorksThroughSerialAndWire() throws IOException {
        start("BRIDGE_USE_SERIAL", "BRIDGE_USE_WIRE");
        link.loop.offer(new DisplayContent(SETUP.withAddress(0x3D), frame));
        link.run(SECOND);
        assertThat(link.heard.last().found()).containsExactly(0x3C);

        link.show(frame);
        link.uno.command("jam 2");
        link.run(SECOND);

        assertThat(link.heard.last().detail()).contains("the I2C bus is stuck");
        assertThat(transfers()).allMatch(transfer -> transfer.length() < 3 * 33);
    }

    private void start(String... macros) throws IOException {
        link = new SimulatedLink(SimulatedUno.bridge(macros), SETUP, PanelLink.FASTEST_BAUD);
        link.watcher = event -> events.add(event.text());
    }

    private List<String> transfers() {
        return events.stream().filter(text -> new Event(0, text).isI2c()).toList();
    }
}
