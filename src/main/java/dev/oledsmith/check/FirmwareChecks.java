package dev.oledsmith.check;

import dev.oledsmith.check.estimate.Estimates;
import dev.oledsmith.design.Board;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.DeviceSettings;
import dev.oledsmith.export.cost.FirmwareCost;
import dev.oledsmith.export.cost.FirmwareCosts;
import dev.oledsmith.export.cost.UnoBuild;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** Checks the firmware that an export target gives against the project's board and flash budget. */
record FirmwareChecks(Design design, FirmwareCosts costs, Optional<String> target) {
    /** How long a build takes to go from one frame of a screen to the next. {@code where} names the build and the board. */
    record Pace(String where, ToDoubleBiFunction<Bitmap, Bitmap> milliseconds) {}

    Stream<Problem> size() {
        DeviceSettings device = design.device();
        return chosenCost()
                .flatMap(cost -> cost.misfit(device.board())
                        .map(misfit -> new Problem(
                                Check.FIRMWARE_SIZE,
                                new UserException(
                                        "the " + target.orElseThrow() + " export will not fit: it " + misfit,
                                        FirmwareCosts.cure(cost.build())),
                                device)))
                .stream();
    }

    /** Counts the most that is known: the target's code and data, or its data, or else page arrays. */
    Stream<Problem> flashBudget() {
        if (design.device().flashBudget() == 0) {
            return Stream.empty();
        }
        Optional<FirmwareCost> whole = chosenCost();
        if (whole.isPresent()) {
            return overBudget(
                    "the " + target.orElseThrow() + " export takes about",
                    whole.get().flash(),
                    "");
        }
        Optional<FirmwareCost> data = costs.of(target.orElse("c-driver"));
        if (data.isPresent()) {
            return overBudget("the data takes", data.get().dataBytes(), "");
        }
        String reason = target.map(id -> "there is no estimate for " + id).orElse("it is past a driver's limits");
        return overBudget("the data takes", Estimates.screenBytes(design), " as page arrays (" + reason + ")");
    }

    /** Of a target's builds, the quickest that fits counts. Without a target, the driver does. */
    Optional<Pace> pace(int screen) {
        Board board = design.device().board();
        return UnoBuild.of(target.orElse("c-driver")).stream()
                .filter(build -> board.isAvr())
                .flatMap(build -> costs.of(build).stream())
                .reduce((smaller, quicker) -> quicker.misfit(board).isEmpty() ? quicker : smaller)
                .map(FirmwareCost::build)
                .map(build -> new Pace(
                        "with " + (build == UnoBuild.DRIVER ? "the driver" : build.title()) + " on the "
                                + board.title(),
                        (shown, next) -> costs.updateMs(build, screen, shown, next)));
    }

    private Optional<FirmwareCost> chosenCost() {
        return target.filter(id -> design.device().board().isAvr()).flatMap(costs::of);
    }

    private Stream<Problem> overBudget(String takes, int bytes, String how) {
        DeviceSettings device = design.device();
        return bytes <= device.flashBudget()
                ? Stream.empty()
                : Stream.of(new Problem(
                        Check.FLASH_BUDGET,
                        new UserException(
                                takes + " " + Words.counted(bytes, "byte") + " of flash" + how + ", and the budget is "
                                        + Words.counted(device.flashBudget(), "byte"),
                                "Use fewer fonts, characters or frames, or raise the budget."),
                        device));
    }
}
