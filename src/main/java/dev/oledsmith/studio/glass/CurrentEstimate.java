package dev.oledsmith.studio.glass;

import dev.oledsmith.check.estimate.Power;
import dev.oledsmith.check.estimate.Units;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.pixel.Bitmap;
import java.util.List;
import java.util.Optional;

/**
 * The current that a screen draws.
 *
 * @param borrowedFrom the panel whose datasheet gave the figure, if the project's own has none
 */
public record CurrentEstimate(Profile.Current drawn, Optional<Profile> borrowedFrom) {
    private static final List<Profile> PANELS = Panels.all(unusable -> {});

    /**
     * A generic module has no datasheet, so it borrows from a panel with the same controller and as many columns. Rows
     * are lit one at a time, so their number does not change the current.
     */
    public static Optional<CurrentEstimate> of(PanelSetup setup, Bitmap frame) {
        double lit = Power.litShare(frame);
        return Power.display(setup, lit)
                .map(drawn -> new CurrentEstimate(drawn, Optional.empty()))
                .or(() -> PANELS.stream()
                        .filter(other ->
                                other.controller().equals(setup.profile().controller())
                                        && other.width() == setup.profile().width()
                                        && other.supplies().containsKey(setup.supply()))
                        .flatMap(other -> Power.display(drivenAlike(other, setup), lit).stream()
                                .map(drawn -> new CurrentEstimate(drawn, Optional.of(other))))
                        .findFirst());
    }

    public String text() {
        String typical = "≈ " + Units.milliamps(drawn.typical()) + " mA";
        return typical + (borrowedFrom.isPresent() ? " (borrowed)" : ", max " + Units.milliamps(drawn.maximum()));
    }

    public String explanation() {
        return borrowedFrom
                .map(other -> "This module has no datasheet. The typical current is scaled from that of "
                        + Words.upper(other.id())
                        + ", which has the same controller and as many columns. Yours may differ widely.")
                .orElse("Typical and maximum current for this screen, scaled from the datasheet's figures");
    }

    /** The lender stays at its own contrast, where its figure was taken, unless the project changes its panel's. */
    private static PanelSetup drivenAlike(Profile lender, PanelSetup setup) {
        PanelSetup lent = PanelSetup.of(lender).withSupply(setup.supply());
        double dimming =
                setup.profile().drive(setup.supply()).relativeLight(setup.init().contrast());
        return lent.withOverrides(lent.overrides()
                .withContrast((int) Math.min(255, Math.round(lent.init().contrast() * dimming))));
    }
}
