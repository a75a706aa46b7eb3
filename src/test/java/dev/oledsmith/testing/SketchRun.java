package dev.oledsmith.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.testing.SimulatedUno.Event;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A sketch that ran on the simulated Uno as fast as it could, cut into stretches by its writes to GPIOR0. */
public record SketchRun(List<TimingMark> marks) {
    private static final int RAM_END = 0x08FF;

    /**
     * A write to GPIOR0, and the stretch since the write before.
     *
     * @param cycles how long the stretch took at 16 MHz
     * @param stackBytes the deepest that the stack was in it, counted from the end of RAM, interrupts included
     * @param events what happened in it; an I2C transfer counts where it ends
     */
    public record TimingMark(int value, long cycles, int stackBytes, Bitmap glass, List<Event> events) {
        public int busBytes() {
            return events.stream().mapToInt(Event::busBytes).sum();
        }

        public long i2cTransfers() {
            return events.stream().filter(Event::isI2c).count();
        }
    }

    /** Runs until the sketch writes {@code lastMark}, and fails if that takes two simulated minutes. */
    public static SketchRun until(int lastMark, Path firmware, PanelSetup setup, byte... serialInput)
            throws IOException {
        Outside.Result result = Outside.attempt(
                new ProcessBuilder(), serialInput, SimulatedUno.rig(), firmware, setup.address(), lastMark);
        assertThat(result.exitCode()).as(result.errors()).isZero();
        var panel = new Emulator(setup);
        List<TimingMark> marks = new ArrayList<>();
        List<Event> stretch = new ArrayList<>();
        long start = 0;
        for (Event event : result.text()
                .lines()
                .flatMap(line -> Event.parse(line).stream())
                .toList()) {
            if (event.text().startsWith("mark ")) {
                String[] words = event.text().split(" ", -1);
                int stackBytes = RAM_END - Integer.parseInt(words[2], 16);
                marks.add(new TimingMark(
                        Integer.parseInt(words[1], 16),
                        event.cycle() - start,
                        stackBytes,
                        panel.glass(),
                        List.copyOf(stretch)));
                start = event.cycle();
                stretch.clear();
            } else {
                stretch.add(event);
                event.play(panel);
            }
        }
        assertThat(marks)
                .as("the marks that the sketch reached")
                .extracting(TimingMark::value)
                .endsWith(lastMark);
        return new SketchRun(marks);
    }

    /** Returns the first mark with this value. */
    public TimingMark mark(int value) {
        return marks.stream().filter(mark -> mark.value() == value).findFirst().orElseThrow();
    }
}
