package dev.oledsmith.check.estimate;

import dev.oledsmith.design.Design;
import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.render.GlassLook;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The share of the time on show for which each pixel is lit, and what that does to the most used one. */
public final class Wear {
    /** The heat map's colours, for never lit up to always lit. */
    private static final List<Integer> RAMP = List.of(0x0C0E1A, 0x2848C8, 0xB040B0, 0xFF6A28, 0xFFF4B0);

    private final PanelSetup setup;
    private final List<Point> shifts;
    private final int width;
    private final double[] unshifted;

    Wear(Design design) {
        this.setup = design.panel();
        this.shifts = shiftsAsDrawn(design);
        this.width = setup.canvas().width();
        this.unshifted = new double[width * setup.canvas().height()];
    }

    /** Returns the offsets at which the pixel shift holds the picture for equal times, turned to the canvas. */
    public static List<Point> shiftsAsDrawn(Design design) {
        Rotation back = design.panel().rotation().inverse();
        return design.device().shifts().stream()
                .map(shift -> back.apply(shift.x(), shift.y(), 1, 1))
                .toList();
    }

    void add(Bitmap frame, double share) {
        for (int at = 0; at < unshifted.length; at++) {
            unshifted[at] += frame.isLit(at % width, at / width) ? share : 0;
        }
    }

    /** Returns the share of the time on show for which a pixel is lit. */
    public double duty(int x, int y) {
        return shifts.stream()
                .filter(shift -> setup.canvas().contains(x - shift.x(), y - shift.y()))
                .mapToDouble(shift -> unshifted[(y - shift.y()) * width + x - shift.x()] / shifts.size())
                .sum();
    }

    public double peak() {
        return duties().max().orElse(0);
    }

    /** Counts the pixels that are lit as long as the most used one. */
    public long atPeak() {
        double peak = peak();
        return duties().filter(share -> share > 0 && share > peak - 1e-6).count();
    }

    /**
     * Estimates the hours on show until the most used pixel is half as bright; nothing without the datasheet's
     * luminance and lifetime, or if no pixel ever gives light.
     */
    public OptionalDouble hoursToHalfBrightness() {
        Profile profile = setup.profile();
        Profile.Drive drive = profile.drive(setup.supply());
        double luminance = Objects.requireNonNullElse(drive.luminance(), 0)
                * drive.relativeLight(setup.init().contrast());
        return !applies() || luminance == 0 || peak() == 0 || profile.lifetime().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(litHours(profile.lifetime(), luminance) / peak());
    }

    /** An LCD's pixels do not wear with use. */
    public boolean applies() {
        return !setup.profile().controller().isLcd();
    }

    public BufferedImage heatMap(double mostWidth, double mostHeight) {
        if (!applies()) {
            throw new UserException(
                    setup.profile().id(), "an LCD does not burn in, so it has no heat map", "Leave the heat map out.");
        }
        return GlassLook.closeUp(setup, mostWidth, mostHeight).image((x, y) -> colour(duty(x, y)));
    }

    /**
     * Follows a power law between the datasheet's points, and on from the brightest two. Where that gives no slope,
     * and below the dimmest point, life is taken as inversely proportional to luminance, which is the cautious end.
     */
    private static double litHours(List<Profile.Lifetime> stated, double luminance) {
        List<Profile.Lifetime> points = stated.stream()
                .sorted(Comparator.comparingInt(Profile.Lifetime::luminance))
                .toList();
        Profile.Lifetime from = points.get(0);
        double exponent = 1;
        for (int i = 1; i < points.size() && luminance > points.get(i - 1).luminance(); i++) {
            from = points.get(i - 1);
            Profile.Lifetime to = points.get(i);
            if (to.luminance() > from.luminance()) {
                exponent = Math.log((double) from.hours() / to.hours())
                        / Math.log((double) to.luminance() / from.luminance());
            }
        }
        return from.hours() * Math.pow(from.luminance() / luminance, exponent);
    }

    private static int colour(double share) {
        double position = Math.min(1, share) * (RAMP.size() - 1);
        int below = Math.min((int) position, RAMP.size() - 2);
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = RAMP.get(below) >> shift & 0xFF;
            int to = RAMP.get(below + 1) >> shift & 0xFF;
            rgb |= (int) Math.round(from + (to - from) * (position - below)) << shift;
        }
        return rgb;
    }

    private DoubleStream duties() {
        return IntStream.range(0, unshifted.length).mapToDouble(at -> duty(at % width, at / width));
    }
}
