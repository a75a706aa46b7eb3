package dev.oledsmith.check;

import dev.oledsmith.design.step.Stamp;
import dev.oledsmith.design.step.Step;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.pixel.Rounded;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the figures of a screen that no values can make visible. */
final class Invisible {
    private Invisible() {}

    static List<Problem> of(List<Placed> screen, Box canvas) {
        List<Problem> problems = new ArrayList<>();
        Set<Placed> covered = covered(screen, canvas);
        var alwaysLit = new Raster(canvas);
        for (Placed placed : screen) {
            Stream<Problem> found = Stream.empty();
            if (!placed.canShowWith(placed)) {
                found = placed.warn(Check.HIDDEN, "has a condition that can never hold", "Correct the condition.");
            } else if (covered.contains(placed)) {
                found = placed.warn(
                        Check.HIDDEN, "is wholly covered by what lies in front", "Bring it forward, or delete it.");
            } else if (placed.inksOnly(Ink.ON) && liesWithin(placed, alwaysLit)) {
                found = placed.warn(
                        Check.HIDDEN, "lights only pixels that are lit already", "Set its ink to off, or delete it.");
            }
            found.forEach(problems::add);
            for (Step step : placed.steps()) {
                if (step.ink() != Ink.ON) {
                    alwaysLit.paint(Rounded.block(step.reach()), Ink.OFF);
                } else if (isFixed(placed, step)) {
                    alwaysLit.paint(step.shape(), Ink.ON);
                }
            }
        }
        return problems;
    }

    private static Set<Placed> covered(List<Placed> screen, Box canvas) {
        Set<Placed> covered = new HashSet<>();
        var paintedOver = new Raster(canvas);
        for (int i = screen.size() - 1; i >= 0; i--) {
            Placed placed = screen.get(i);
            if (liesWithin(placed, paintedOver)) {
                covered.add(placed);
            }
            placed.steps().stream()
                    .filter(step -> step.ink() != Ink.XOR && isFixed(placed, step))
                    .forEach(step -> paintedOver.paint(step.shape(), Ink.ON));
        }
        return covered;
    }

    private static boolean isFixed(Placed placed, Step step) {
        return placed.alwaysShows()
                && step instanceof Stamp stamp
                && stamp.index().isConstant();
    }

    private static boolean liesWithin(Placed placed, Raster area) {
        return placed.reachIsWhole()
                && !placed.anyPixel(area.clip(), (x, y) -> !area.isLit(x, y))
                && placed.reaches(area.clip());
    }
}
