package dev.oledsmith.check;

import dev.oledsmith.design.element.MenuList;
import dev.oledsmith.design.flow.MenuRow;
import dev.oledsmith.design.value.Condition;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.OpPainter;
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
            for (DrawOp op : placed.ops()) {
                if (op.ink() != Ink.ON
                        || op instanceof DrawMenu
                        || op.text().filter(DrawText::hasPlate).isPresent()) {
                    alwaysLit.paint(Rounded.block(op.reach()), Ink.OFF);
                } else if (isFixed(placed, op)) {
                    OpPainter.FIXED.paint(op, alwaysLit::paint);
                }
            }
        }
        return problems;
    }

    /** Finds a menu's rows that never show. */
    static Stream<Problem> rows(LocatedElement located, Renderer renderer) {
        List<MenuRow> rows = located.element().drawable() instanceof MenuList menu ? menu.rows() : List.of();
        return rows.stream()
                .filter(row -> !canHold(row.when(), renderer))
                .flatMap(row -> located.warn(
                        Check.HIDDEN,
                        "the row " + Words.quoted(row.label()) + " has a condition that can never hold",
                        "Correct the condition."));
    }

    /** One that is at fault is reported as an error. */
    private static boolean canHold(Condition condition, Renderer renderer) {
        try {
            return Conditions.canHold(condition.truth(renderer));
        } catch (UserException e) {
            return true;
        }
    }

    private static Set<Placed> covered(List<Placed> screen, Box canvas) {
        Set<Placed> covered = new HashSet<>();
        var paintedOver = new Raster(canvas);
        for (int i = screen.size() - 1; i >= 0; i--) {
            Placed placed = screen.get(i);
            if (liesWithin(placed, paintedOver)) {
                covered.add(placed);
            }
            placed.ops().stream()
                    .filter(op -> op.ink() != Ink.XOR && isFixed(placed, op))
                    .forEach(op -> OpPainter.FIXED.paint(op, (shape, ink) -> paintedOver.paint(shape, Ink.ON)));
        }
        return covered;
    }

    private static boolean isFixed(Placed placed, DrawOp op) {
        return placed.alwaysShows() && op.isFixed();
    }

    private static boolean liesWithin(Placed placed, Raster area) {
        return placed.reachIsWhole()
                && !placed.anyPixel(area.clip(), (x, y) -> !area.isLit(x, y))
                && placed.reaches(area.clip());
    }
}
