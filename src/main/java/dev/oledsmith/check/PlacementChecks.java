package dev.oledsmith.check;

import dev.oledsmith.check.estimate.Wear;
import dev.oledsmith.design.Design;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.Glass;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.program.DrawText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Checks where the figures of one screen lie: against the panel's edge, its colours, and one another. */
final class PlacementChecks {
    private final List<Placed> screen;
    private final PanelSetup setup;
    private final Box canvas;
    private final Box neverShiftedOut;
    private final Set<Set<Placed>> collisions = new HashSet<>();

    private PlacementChecks(List<Placed> screen, Design design) {
        this.screen = screen;
        this.setup = design.panel();
        this.canvas = setup.canvas();
        this.neverShiftedOut = Wear.shiftsAsDrawn(design).stream()
                .map(shift -> canvas.moved(-shift.x(), -shift.y()))
                .reduce(canvas, Box::intersection);
    }

    static List<Problem> of(List<Placed> screen, Design design) {
        var checks = new PlacementChecks(screen, design);
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; i < screen.size(); i++) {
            checks.edge(screen.get(i)).forEach(problems::add);
            checks.divide(screen.get(i)).forEach(problems::add);
            checks.collision(i).forEach(problems::add);
        }
        return problems;
    }

    private Stream<Problem> edge(Placed placed) {
        String panel = "the " + canvas.width() + "x" + canvas.height() + " panel";
        if (placed.overhangs()) {
            String how = placed.reaches(canvas) ? "partly" : "wholly";
            return placed.warn(Check.OFF_PANEL, "lies " + how + " outside " + panel, "Move or resize it.");
        }
        if (!neverShiftedOut.equals(canvas) && placed.anyPixel(canvas, (x, y) -> !neverShiftedOut.contains(x, y))) {
            return placed.warn(
                    Check.OFF_PANEL, "loses its edge when the pixel shift moves it off " + panel, "Move it inwards.");
        }
        return placed.liveText().stream()
                .filter(text -> !canvas.contains(placed.widestBox(text)))
                .flatMap(text -> placed.warn(
                        Check.VALUE_OVERFLOW,
                        "runs off " + panel + placed.atItsWidest(),
                        "Move it, or narrow the value's range."));
    }

    private Stream<Problem> divide(Placed placed) {
        Glass.Band band = setup.profile().glass().band();
        if (band == null
                || placed.inksOnly(Ink.OFF)
                || !onRow(placed, band.rows() - 1)
                || !onRow(placed, band.rows())) {
            return Stream.empty();
        }
        return placed.warn(
                Check.COLOUR_DIVIDE,
                "crosses the divide between " + band.colour().name() + " and "
                        + setup.profile().glass().colour().name(),
                "Move it to one side; the first " + band.rows() + " rows of the glass are "
                        + band.colour().name() + ".");
    }

    private boolean onRow(Placed placed, int glassRow) {
        return placed.anyPixel(canvas, (x, y) -> setup.onGlass(x, y).y() == glassRow);
    }

    private Stream<Problem> collision(int index) {
        Placed placed = screen.get(index);
        DrawText text = placed.liveText().orElse(null);
        if (text == null || placed.silences(Check.VALUE_COLLISION)) {
            return Stream.empty();
        }
        return neighbour(index, text, 1)
                .or(() -> neighbour(index, text, -1))
                .filter(other -> collisions.add(Set.of(placed, other)))
                .stream()
                .flatMap(other -> placed.warn(
                        Check.VALUE_COLLISION,
                        "runs into " + Words.quoted(other.layer().element().label()) + placed.atItsWidest(),
                        "Move them apart, or narrow the value's range."));
    }

    /** Looks through the layers in front of a text or behind it, as far as one that is meant to overlap it. */
    private Optional<Placed> neighbour(int index, DrawText text, int direction) {
        Placed placed = screen.get(index);
        Box room = placed.reach().clip();
        boolean cutOut = text.ink() != Ink.ON || text.hasPlate();
        for (int i = index + direction; i >= 0 && i < screen.size(); i += direction) {
            Placed other = screen.get(i);
            if (!other.reaches(room) || !other.canShowWith(placed)) {
                continue;
            }
            boolean holdsIt = other.reach().clip().contains(room);
            if (other.erases() && (direction > 0 || holdsIt)) {
                return Optional.empty();
            }
            boolean overlaid = holdsIt && (cutOut || other.ops().stream().anyMatch(op -> op.ink() == Ink.XOR));
            if (!overlaid && !other.inksOnly(Ink.OFF) && !other.silences(Check.VALUE_COLLISION)) {
                return Optional.of(other);
            }
        }
        return Optional.empty();
    }
}
