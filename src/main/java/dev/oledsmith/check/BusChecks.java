package dev.oledsmith.check;

import dev.oledsmith.check.estimate.FrameTime;
import dev.oledsmith.check.estimate.Units;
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
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;

/** Checks that the bus, and the firmware that draws for it, can keep up with a screen's animations. */
final class BusChecks {
    /** A long animation is judged by its start. */
    private static final int MOST_FRAMES = 256;

    private BusChecks() {}

    /**
     * @param worstTime the milliseconds of the frame that is most behind its delay
     * @param load the share of the time for which it keeps the bus busy
     */
    private record Demand(Placed placed, double worstTime, long worstDelay, double load) {
        boolean isLate() {
            return worstTime > worstDelay;
        }
    }

    /** {@code firmware} is asked for only if something moves, and the bus alone can keep up with it. */
    static List<Problem> of(List<Placed> screen, Renderer renderer, Supplier<Optional<FirmwareChecks.Pace>> firmware) {
        List<Placed> moving = screen.stream()
                .filter(placed ->
                        placed.layer().element().drawable().motion(renderer).isPresent())
                .toList();
        PanelSetup setup = renderer.design().panel();
        String bus = setup.bus() + " at " + Units.hertz(setup.clockHz());
        List<Problem> onBus = judge(
                moving.stream()
                        .map(placed -> demand(placed, renderer, busTime(placed, renderer)))
                        .toList(),
                renderer,
                bus);
        if (moving.isEmpty() || !onBus.isEmpty()) {
            return onBus;
        }
        return firmware.get()
                .map(
                        pace -> late(
                                moving.stream()
                                        .map(placed -> demand(placed, renderer, pace.milliseconds()))
                                        .toList(),
                                "about ",
                                " ms to draw and send " + pace.where(),
                                "Slow it down, or draw less on its screen. The arduino target is the quickest; for a faster board, set \"board\" under \"product\"."))
                .orElse(List.of());
    }

    private static List<Problem> late(List<Demand> demands, String about, String doing, String cure) {
        return demands.stream()
                .filter(Demand::isLate)
                .flatMap(demand -> demand.placed()
                        .warn(
                                Check.SLOW_BUS,
                                "has a frame of " + demand.worstDelay() + " ms that takes " + about
                                        + Units.tenths(demand.worstTime()) + doing,
                                cure))
                .toList();
    }

    private static List<Problem> judge(List<Demand> demands, Renderer renderer, String bus) {
        String cure = "Slow it down, make it smaller, or use a faster bus.";
        if (demands.stream().anyMatch(Demand::isLate)) {
            return late(demands, "", " ms on " + bus, cure);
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

    /** The bus remembers the frame before, so it needs only the first. */
    private static ToDoubleBiFunction<Bitmap, Bitmap> busTime(Placed placed, Renderer renderer) {
        var bus = new FrameTime(renderer.design().panel());
        bus.next(frame(placed, renderer.at(0)));
        return (shown, next) -> bus.next(next);
    }

    private static Demand demand(Placed placed, Renderer renderer, ToDoubleBiFunction<Bitmap, Bitmap> timeBetween) {
        Drawable drawable = placed.layer().element().drawable();
        Bitmap shown = frame(placed, renderer.at(0));
        long loop = drawable.motion(renderer).orElseThrow().loop();
        double busy = 0;
        double worstTime = 0;
        long worstDelay = 1;
        long now = drawable.motion(renderer.at(0)).orElseThrow().nextChange();
        long start = now;
        for (int i = 0; i < MOST_FRAMES && now < start + loop; i++) {
            Bitmap next = frame(placed, renderer.at(now));
            double time = timeBetween.applyAsDouble(shown, next);
            shown = next;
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
