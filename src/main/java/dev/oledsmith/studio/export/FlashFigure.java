package dev.oledsmith.studio.export;

import dev.oledsmith.check.estimate.Estimates;
import dev.oledsmith.design.Board;
import dev.oledsmith.design.Design;
import dev.oledsmith.export.cost.FirmwareCost;
import dev.oledsmith.export.cost.FirmwareCosts;
import dev.oledsmith.export.cost.UnoBuild;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.Renderer;
import java.util.Optional;
import java.util.Set;

/** What the project's export target takes of a board's flash, in words for the status bar. */
public record FlashFigure(String text, String explanation, boolean fits) {
    private static final Set<String> PAGE_ARRAY_TARGETS = Set.of("c", "java", "bin");

    /** This builds the target, so keep it off the UI thread. */
    public static FlashFigure of(Renderer renderer) {
        Design design = renderer.design();
        String target = Exporter.targetOf(design).id();
        if (PAGE_ARRAY_TARGETS.contains(target)) {
            return new FlashFigure(
                    target + ": " + Words.counted(Estimates.screenBytes(design), "byte"),
                    "The screens as page arrays, without separate images and fonts or any code.",
                    true);
        }
        if (Exporter.firstError(renderer).isPresent()) {
            return new FlashFigure(target + ": has errors", "The Problems tab lists what stops the export.", false);
        }
        var costs = new FirmwareCosts(renderer);
        Optional<String> refusal = UnoBuild.of(target).stream().findFirst().flatMap(costs::refusal);
        return costs.of(target)
                .map(cost -> estimated(target, cost, design.device().board()))
                .orElse(new FlashFigure(
                        target + ": flash unknown",
                        refusal.orElse("There is no estimate for this target."),
                        refusal.isEmpty()));
    }

    private static FlashFigure estimated(String target, FirmwareCost cost, Board board) {
        Optional<String> misfit = cost.misfit(board);
        return new FlashFigure(
                target + ": ≈ " + Words.counted(cost.flash(), "byte"),
                "The flash that code and data take on an Uno, as estimated."
                        + misfit.map(needs -> " It will not fit: it " + needs + ".")
                                .orElse(""),
                misfit.isEmpty());
    }
}
