package dev.oledsmith.check.estimate;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.export.cost.FirmwareCost;
import dev.oledsmith.export.cost.FirmwareCosts;
import dev.oledsmith.export.cost.UnoBuild;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a design costs in flash, current and wear, with each value at its sample. */
public record Estimates(Renderer renderer, List<ScreenEstimate> screens, Wear wear, FirmwareCosts firmware) {
    /**
     * @param share its part of the time on show
     * @param litShare the part of its pixels that are lit, averaged over its animations
     * @param current of the display supply; nothing where the datasheet gives none
     */
    public record ScreenEstimate(String name, double share, double litShare, Optional<Profile.Current> current) {}

    /** Hours until the battery is empty, at the typical current and at the maximum. */
    public record BatteryLife(double typical, double least) {}

    /** Weighs each screen by its share, and each frame of its animations by its length. */
    public static Estimates of(Renderer renderer) {
        return of(renderer, new FirmwareCosts(renderer));
    }

    public static Estimates of(Renderer renderer, FirmwareCosts firmware) {
        Design design = renderer.design();
        int shares = design.screens().stream().mapToInt(Screen::share).sum();
        var wear = new Wear(design);
        List<ScreenEstimate> screens = new ArrayList<>();
        for (Screen screen : design.screens()) {
            double share = shares == 0 ? 1.0 / design.screens().size() : (double) screen.share() / shares;
            Clip clip = renderer.record(screen);
            double length = clip.startOf(clip.frames().size());
            double lit = 0;
            for (Clip.TimedFrame frame : clip.frames()) {
                lit += Power.litShare(frame.pixels()) * frame.delay() / length;
                wear.add(frame.pixels(), share * frame.delay() / length);
            }
            screens.add(new ScreenEstimate(screen.name(), share, lit, Power.display(design.panel(), lit)));
        }
        return new Estimates(renderer, screens, wear, firmware);
    }

    /** Returns the bytes of all screens as page arrays. */
    public static int screenBytes(Design design) {
        Profile profile = design.panel().profile();
        return design.screens().size() * Layout.PAGE.size(profile.width(), profile.height());
    }

    /** Returns the flash that a generated driver's data takes; nothing if the design is past a driver's limits. */
    Optional<Integer> driverBytes() {
        return firmware.of(UnoBuild.DRIVER).map(FirmwareCost::dataBytes);
    }

    public Design design() {
        return renderer.design();
    }

    /** Returns the mean current of display and logic, over all screens and the time asleep. */
    public Optional<Profile.Current> meanCurrent() {
        double lit = screens.stream()
                .mapToDouble(screen -> screen.share() * screen.litShare())
                .sum();
        double onShare = design().device().onPercent() / 100;
        return Power.display(design().panel(), lit)
                .map(display -> Power.mean(design().panel().profile(), display, onShare));
    }

    /** Returns nothing without a capacity or a current. */
    public Optional<BatteryLife> batteryLife() {
        int capacity = design().device().batteryMah();
        return meanCurrent()
                .filter(mean -> capacity > 0 && mean.typical() > 0 && mean.maximum() > 0)
                .map(mean -> new BatteryLife(capacity / mean.typical(), capacity / mean.maximum()));
    }
}
