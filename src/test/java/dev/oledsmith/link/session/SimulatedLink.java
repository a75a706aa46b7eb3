package dev.oledsmith.link.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.link.diagnosis.TestPattern;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.testing.SimulatedUno.Event;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The real host against the real firmware and an emulated panel, in simulated time. */
public final class SimulatedLink implements AutoCloseable {
    private static final Duration HANG = Duration.ofSeconds(10);
    private static final int RAM_END = 0x08FF;

    final LockstepUno uno;
    final LiveLoop loop;
    final Heard heard = new Heard();

    Emulator panel;
    Consumer<Event> watcher = event -> {};

    private final PanelSetup setup;

    private Bitmap awaited;
    private long shownAt;
    private long lastBusTime;
    private long offeredAt;
    private int stackBytes;

    /** The panel has no reset pin, like most modules, so it keeps whatever state a fault leaves it in. */
    public SimulatedLink(Path firmware, PanelSetup setup, int fastestBaud) throws IOException {
        this.setup = setup;
        panel = new Emulator(setup);
        uno = new LockstepUno(firmware, setup.address(), this::take);
        loop = new LiveLoop(
                uno::open,
                fastestBaud,
                new DisplayContent(setup, TestPattern.BORDER.draw(setup.canvas(), 0)),
                uno,
                heard);
    }

    /** Offers a frame, and returns once the host has sent it and could take the next. */
    public void send(Bitmap frame) {
        loop.offer(new DisplayContent(setup, frame));
        loop.turn();
    }

    /** Offers a frame, and returns how long after the end of the last {@link #run} or wait it was on the glass. */
    public Duration show(Bitmap frame) {
        loop.offer(new DisplayContent(setup, frame));
        return await(frame);
    }

    public Duration await(Bitmap frame) {
        long start = offeredAt > 0 ? offeredAt : uno.nanos();
        offeredAt = 0;
        awaited = setup.onGlass(frame);
        shownAt = -1;
        lastBusTime = start;
        look();
        while (shownAt < 0) {
            assertThat(Duration.ofNanos(uno.nanos() - start))
                    .as(() -> "waiting for the glass, after " + heard.statuses)
                    .isLessThan(HANG);
            uno.alarm = uno.nanos() + TimeUnit.MILLISECONDS.toNanos(20);
            loop.turn();
        }
        return Duration.ofNanos(Math.max(0, shownAt - start));
    }

    /** Lets time pass. A {@link #show} right after it counts from its end, even if the host was then busy. */
    public void run(Duration time) {
        uno.alarm = uno.nanos() + time.toNanos();
        while (uno.nanos() < uno.alarm) {
            loop.turn();
        }
        offeredAt = uno.alarm;
    }

    /** Returns the frames a second for frames sent one after another, up to the last one's being on the glass. */
    public double framesPerSecond(List<Bitmap> frames) {
        long start = uno.nanos();
        offeredAt = 0;
        frames.forEach(this::send);
        await(frames.get(frames.size() - 1));
        return frames.size() * 1e9 / (shownAt - start);
    }

    /** Closes or opens a contact after a delay, and returns how long it then was until the listener heard of it. */
    public Duration timeKey(int pin, boolean isDown, Duration delay) {
        long start = uno.nanos() + delay.toNanos();
        int before = heard.keys.size();
        uno.command("key " + start * 2 / 125 + " " + pin + (isDown ? " 1" : " 0"));
        uno.alarm = Long.MAX_VALUE;
        while (heard.keys.size() == before) {
            assertThat(Duration.ofNanos(uno.nanos() - start)).isLessThan(HANG);
            loop.turn();
        }
        return Duration.ofNanos(uno.nanos() - start);
    }

    public Traffic traffic() {
        return heard.traffic;
    }

    /** Returns the deepest that the firmware's stack has been. */
    public int stackBytes() {
        uno.command("mark");
        uno.rest(Duration.ZERO);
        return stackBytes;
    }

    @Override
    public void close() {
        uno.end();
    }

    private void take(Event event) {
        watcher.accept(event);
        if (event.busBytes() > 0) {
            event.play(panel);
            lastBusTime = LockstepUno.nanosOf(event.cycle());
        } else if (event.text().startsWith("mark")) {
            stackBytes =
                    Math.max(stackBytes, RAM_END - Integer.parseInt(event.text().substring(8), 16));
        }
        // An SPI byte is too small a step to look after, so the end of its request stands in.
        if (event.isI2c() || event.text().equals("tx 00")) {
            look();
        }
    }

    private void look() {
        if (shownAt < 0 && panel.glass().equals(awaited)) {
            shownAt = lastBusTime;
        }
    }
}
