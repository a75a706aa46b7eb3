package dev.oledsmith.check;

import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.OpPainter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Checks that the bus can keep up with a screen's animations. */
final class BusChecks {
    /** A long animation is judged by its start. */
    private static final int MOST_FRAMES = 256;

    private BusChecks() {}

    /**
     * @param worstTime the milliseconds on the bus of the frame that is most behind its delay
     * @param load the share of the time for which it keeps the bus busy
     */
    private record Demand(Placed placed, double worstTime, long worstDelay, double load) {}

    static List<Problem> of(List<Placed> screen, Renderer renderer) {
        List<Demand> demands = screen.stream()
                .filter(placed ->
                        placed.layer().element().drawable().motion(renderer).isPresent())
                .map(placed -> demand(placed, renderer))
                .toList();
        PanelSetup setup = renderer.design().panel();
        String bus = setup.bus() + " at " + Units.hertz(setup.clockHz());
        String cure = "Slow it down, make it smaller, or use a faster bus.";
        List<Demand> late = demands.stream()
                .filter(demand -> demand.worstTime() > demand.worstDelay())
                .toList();
        if (!late.isEmpty()) {
            return late.stream()
                    .flatMap(demand -> demand.placed()
                            .warn(
                                    Check.SLOW_BUS,
                                    "has a frame of " + demand.worstDelay() + " ms that takes "
                                            + Units.tenths(demand.worstTime()) + " ms on " + bus,
                                    cure))
                    .toList();
        }
        List<Demand> together = demands.stream()
                .filter(demand -> demand.placed().layer().shows(renderer))
                .toList();
        double load = together.stream().mapToDouble(Demand::load).sum();
        return load <= 1
                ? List.of()
                : Collections.max(together, Comparator.comparingDouble(Demand::load))
                        .placed()
                        .warn(
                                Check.SLOW_BUS,
                                "and the other animations need " + Units.percent(load) + " of " + bus,
                                cure)
                        .toList();
    }

    private static Demand demand(Placed placed, Renderer renderer) {
        Drawable drawable = placed.layer().element().drawable();
        var bus = new FrameTime(renderer.design().panel());
        bus.next(frame(placed, renderer.at(0)));
        long loop = drawable.motion(renderer).orElseThrow().loop();
        double busy = 0;
        double worstTime = 0;
        long worstDelay = 1;
        long now = drawable.motion(renderer.at(0)).orElseThrow().nextChange();
        long start = now;
        for (int i = 0; i < MOST_FRAMES && now < start + loop; i++) {
            double time = bus.next(frame(placed, renderer.at(now)));
            long delay = drawable.motion(renderer.at(now)).orElseThrow().nextChange() - now;
            if (time * worstDelay > worstTime * delay) {
                worstTime = time;
                worstDelay = delay;
            }
            busy += time;
            now += delay;
        }
        return new Demand(placed, worstTime, worstDelay, busy / (now - start));
    }

    private static Bitmap frame(Placed placed, Renderer renderer) {
        var raster = new Raster(renderer.design().panel().canvas());
        // An inked-off figure changes as many pixels as a lit one.
        placed.layer().ops(renderer).forEach(op -> raster.paint(new OpPainter(renderer).shape(op), Ink.XOR));
        return raster.toBitmap();
    }
}
