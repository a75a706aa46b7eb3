package dev.oledsmith.link.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.link.diagnosis.TestPattern;
import dev.oledsmith.link.protocol.VirtualModule;
import dev.oledsmith.link.serial.Port;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A session outlives faults in the code around it, and lets go of its port. */
class LiveSessionTest {
    private static final PanelSetup SETUP = PanelSetup.of(Panels.find("ssd1306-128x64"));
    private static final DisplayContent BORDER = new DisplayContent(SETUP, TestPattern.BORDER.draw(SETUP.canvas(), 0));

    private final List<FaultyPort> ports = new ArrayList<>();
    private long now;

    private final LiveLoop.Clock clock = new LiveLoop.Clock() {
        @Override
        public long nanos() {
            return now;
        }

        @Override
        public void rest(Duration longest) {
            now += longest.toNanos();
        }
    };

    @Test
    void anUnexpectedExceptionIsReportedAndTheLinkComesBackOnAFreshPort() {
        var heard = new Heard();
        var loop = new LiveLoop(this::open, PanelLink.FASTEST_BAUD, BORDER, clock, heard);
        runASecond(loop);

        ports.get(0).broken = true;
        runASecond(loop);

        assertThat(heard.statuses)
                .anyMatch(status -> status.detail().contains("fault in Oledsmith")
                        && status.detail().contains("broken port"));
        assertThat(heard.last().state()).isEqualTo(LiveSession.LinkState.LIVE);
        assertThat(ports).extracting(port -> port.closed).containsExactly(true, false);
        assertThat(ports.get(1).module.snapshot().glass()).isEqualTo(BORDER.frame());
    }

    @Test
    void aListenerThatThrowsIsReportedOnceAndDisturbsNothing() throws InterruptedException {
        var loop = new LiveLoop(this::open, PanelLink.FASTEST_BAUD, BORDER, clock, new LiveSession.LinkListener() {
            @Override
            public void status(LiveSession.Status status) {
                throw new IllegalStateException("broken listener");
            }

            @Override
            public void traffic(Traffic traffic) {
                throw new IllegalStateException("broken listener");
            }
        });
        List<Throwable> reported = new ArrayList<>();
        var thread = new Thread(() -> runASecond(loop));
        thread.setUncaughtExceptionHandler((failed, e) -> reported.add(e));

        thread.start();
        thread.join();

        assertThat(reported).extracting(Throwable::getMessage).containsExactly("broken listener");
        assertThat(ports).extracting(port -> port.module.snapshot().glass()).containsExactly(BORDER.frame());
        loop.end();
        assertThat(ports.get(0).closed).isTrue();
    }

    private void runASecond(LiveLoop loop) {
        long end = now + Duration.ofSeconds(1).toNanos();
        while (now < end) {
            loop.turn();
        }
    }

    private Port open() {
        ports.add(new FaultyPort());
        return ports.get(ports.size() - 1);
    }

    private static final class FaultyPort implements Port {
        final VirtualModule module = new VirtualModule(SETUP, glass -> {});
        boolean broken;
        boolean closed;

        @Override
        public String name() {
            return "faulty";
        }

        @Override
        public void write(byte[] bytes) {
            if (broken) {
                throw new IllegalStateException("broken port");
            }
            module.write(bytes);
        }

        @Override
        public byte[] read(Duration patience) {
            return module.read(patience);
        }

        @Override
        public void close() {
            closed = true;
        }
    }
}
