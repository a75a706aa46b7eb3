package dev.oledsmith.link.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.link.protocol.BusAudit;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.testing.Pictures;
import dev.oledsmith.testing.SimulatedUno;
import java.io.IOException;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** A long seeded run of the real host against the real firmware, with everything going wrong. */
class FaultsTest {
    private static final int FRAMES = 10_000;
    private static final PanelSetup SETUP = PanelSetup.of(Panels.find("ssd1306-128x64"));

    private final Random random = new Random(Long.getLong("oledsmith.seed", 7));
    private final Map<String, Integer> faults = new TreeMap<>();
    private final Map<String, Duration> slowest = new TreeMap<>();

    private SimulatedLink link;
    private Bitmap frame = Pictures.noise(SETUP.canvas(), random);
    private int frames;

    @Test
    void tenThousandFramesSurviveNoiseResetsAndUnplugs() throws IOException {
        var audit = new BusAudit();
        try (var simulated = new SimulatedLink(SimulatedUno.bridge(), SETUP, PanelLink.FASTEST_BAUD)) {
            link = simulated;
            link.uno.writes = audit::sent;
            link.watcher = audit::saw;
            link.show(frame);
            for (int round = 0; frames < FRAMES; round++) {
                for (int i = random.nextInt(40); i > 0; i--) {
                    link.send(nextFrame());
                }
                switch (round % 24) {
                    case 7 -> reset();
                    case 15 -> unplug();
                    case 23 -> brownOutWhileIdle();
                    default -> damageBytes();
                }
            }
            assertThat(link.traffic().baud()).isEqualTo(PanelLink.FASTEST_BAUD);
            SimulatedUno.Size size = SimulatedUno.size(SimulatedUno.bridge());
            assertThat(size.flash()).isLessThanOrEqualTo(8192);
            assertThat(size.ram() + link.stackBytes()).isLessThanOrEqualTo(1024);
        }
        assertThat(faults)
                .hasSize(9)
                .allSatisfy((kind, count) -> assertThat(count).as(kind).isGreaterThan(10));
        assertThat(audit.transfers()).isGreaterThan(FRAMES);
    }

    /** Most frames change a patch, and now and then all of it changes. */
    private Bitmap nextFrame() {
        Bitmap before = frame;
        Box patch = ++frames % 100 == 0 ? SETUP.canvas() : new Box(random.nextInt(120), random.nextInt(56), 8, 8);
        frame = Bitmap.of(128, 64, (x, y) -> patch.contains(x, y) ? random.nextBoolean() : before.isLit(x, y));
        return frame;
    }

    /** Up to three bytes close together are dropped, flipped or repeated, in one direction. */
    private void damageBytes() {
        String kind = List.of("dropped", "flipped", "repeated").get(random.nextInt(3));
        boolean outwards = random.nextInt(3) > 0;
        BitSet victims = new BitSet();
        random.ints(random.nextInt(1, 4), 0, 60).forEach(victims::set);
        var count = new AtomicInteger();
        IntFunction<byte[]> damage = value -> !victims.get(count.getAndIncrement())
                ? new byte[] {(byte) value}
                : switch (kind) {
                    case "dropped" -> new byte[0];
                    case "flipped" -> new byte[] {(byte) (value ^ 1 << random.nextInt(8))};
                    default -> new byte[] {(byte) value, (byte) value};
                };
        if (outwards) {
            link.uno.towardsBridge = damage;
        } else {
            link.uno.towardsHost = damage;
        }
        long start = link.uno.nanos();
        while (count.get() < victims.length()) {
            link.send(nextFrame());
        }
        expectRecovery(kind + (outwards ? " on the way out" : " on the way back"), start);
    }

    private void reset() {
        link.uno.restart();
        long start = link.uno.nanos();
        link.send(nextFrame());
        expectRecovery("reset", start);
    }

    private void unplug() {
        link.uno.unplug();
        link.run(Duration.ofMillis(random.nextInt(20, 2000)));
        link.panel = new Emulator(SETUP);
        link.uno.pluggedIn = true;
        expectRecovery("unplug", link.uno.nanos());
    }

    /** The board and the panel restart, the port stays, and no new frame comes to show that up. */
    private void brownOutWhileIdle() {
        link.run(Duration.ofMillis(random.nextInt(50, 250)));
        link.uno.restart();
        link.panel = new Emulator(SETUP);
        expectRecovery("brown-out", link.uno.nanos());
    }

    /** The time includes the bootloader's 300 ms. */
    private void expectRecovery(String kind, long start) {
        Duration time = Duration.ofNanos(link.uno.nanos() - start).plus(link.await(frame));
        assertThat(time)
                .as("recovery from fault \"%s\" at frame %d", kind, frames)
                .isLessThan(Duration.ofSeconds(1));
        faults.merge(kind, 1, Integer::sum);
        slowest.merge(kind, time, BinaryOperator.maxBy(Duration::compareTo));
    }
}
