package dev.oledsmith.check.estimate;

import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.Supply;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Puts a design's estimates into words or JSON. Where the panel's profile has no data, it says so. */
public final class EstimateReport {
    private static final int LONGEST_NAME_COLUMN = 30;

    private EstimateReport() {}

    public static List<String> lines(Estimates estimates) {
        PanelSetup setup = estimates.design().panel();
        int width = estimates.screens().stream()
                .mapToInt(screen -> Math.min(LONGEST_NAME_COLUMN, screen.name().length()))
                .reduce("Screen".length(), Math::max);
        String row = "%-" + width + "s  %7s  %4s  %s";
        List<String> lines = new ArrayList<>(List.of(row.formatted("Screen", "On show", "Lit", "Display current")));
        for (Estimates.ScreenEstimate screen : estimates.screens()) {
            lines.add(row.formatted(
                    screen.name().replaceAll("\\p{Cc}", " "),
                    Units.percent(screen.share()),
                    Units.percent(screen.litShare()),
                    screen.current()
                            .map(EstimateReport::milliamps)
                            .orElse(isLcd(estimates) ? "does not apply" : "no data")));
        }
        lines.add("");
        lines.add("Frame time: " + Units.tenths(FrameTime.whole(setup)) + " ms for a whole screen on " + setup.bus()
                + " at " + Units.hertz(setup.clockHz()) + ".");
        lines.add("Flash: " + flash(estimates) + ".");
        lines.add("Current: " + current(estimates) + ".");
        lines.add("Battery: " + battery(estimates) + ".");
        lines.add("Burn-in: " + wear(estimates) + ".");
        lines.add("");
        lines.addAll(FirmwareReport.lines(
                estimates.firmware(), estimates.design().device().board()));
        return lines;
    }

    /** Returns members for {@link JsonWriter}; what has no data is left out. */
    public static Map<String, Object> json(Estimates estimates) {
        PanelSetup setup = estimates.design().panel();
        Wear wear = estimates.wear();
        OptionalDouble hours = wear.hoursToHalfBrightness();
        List<Map<String, Object>> screens = estimates.screens().stream()
                .map(screen -> JsonWriter.object(
                        "name", screen.name(),
                        "share", rounded(screen.share()),
                        "lit", rounded(screen.litShare()),
                        "milliamps", screen.current().map(EstimateReport::json).orElse(null)))
                .toList();
        return JsonWriter.object(
                "screens",
                JsonWriter.tall(screens),
                "flashBytes",
                JsonWriter.object(
                        "pageArrays",
                        Estimates.screenBytes(estimates.design()),
                        "driverData",
                        estimates.driverBytes().orElse(null)),
                "firmware",
                FirmwareReport.json(
                        estimates.firmware(), estimates.design().device().board()),
                "clockHz",
                setup.clockHz(),
                "frameMilliseconds",
                rounded(FrameTime.whole(setup)),
                "meanMilliamps",
                estimates.meanCurrent().map(EstimateReport::json).orElse(null),
                "batteryHours",
                estimates
                        .batteryLife()
                        .map(life ->
                                JsonWriter.object("typical", rounded(life.typical()), "least", rounded(life.least())))
                        .orElse(null),
                "notApplicable",
                isLcd(estimates) ? List.of("milliamps", "batteryHours", "burnIn") : null,
                "burnIn",
                isLcd(estimates)
                        ? null
                        : JsonWriter.object(
                                "peakDuty", rounded(wear.peak()),
                                "pixelsAtPeak", wear.atPeak(),
                                "estimatedHoursToHalfBrightness",
                                        hours.isPresent() ? Math.round(hours.getAsDouble()) : null));
    }

    private static String flash(Estimates estimates) {
        Optional<Integer> driver = estimates.driverBytes();
        return Words.counted(Estimates.screenBytes(estimates.design()), "byte") + " as page arrays; "
                + (driver.isPresent()
                        ? Words.counted(driver.get(), "byte") + " of data in a generated driver"
                        : "past the limits of a generated driver");
    }

    private static boolean isLcd(Estimates estimates) {
        return estimates.design().panel().profile().controller().isLcd();
    }

    private static String current(Estimates estimates) {
        if (isLcd(estimates)) {
            return "does not apply to an LCD, whose current is mostly the backlight's, whatever the picture";
        }
        PanelSetup setup = estimates.design().panel();
        String supply = setup.supply() == Supply.PUMP ? "the charge pump" : "external VCC";
        return estimates
                .meanCurrent()
                .map(mean -> "an estimated mean of " + milliamps(mean) + " with the logic, on " + supply
                        + " at contrast " + setup.init().contrast() + ", on for "
                        + estimates.design().device().onPercentText() + "% of the time")
                .orElse("no data; the profile of " + setup.profile().id() + " has no current for " + supply);
    }

    private static String battery(Estimates estimates) {
        int capacity = estimates.design().device().batteryMah();
        return estimates
                .batteryLife()
                .map(life ->
                        "the panel alone empties " + capacity + " mAh in an estimated " + Units.rough(life.typical())
                                + " hours, or " + Units.rough(life.least()) + " at the maximum current")
                .orElse(capacity == 0 ? "no capacity is set" : "no estimate without a current");
    }

    private static String wear(Estimates estimates) {
        Wear wear = estimates.wear();
        if (!wear.applies()) {
            return "does not apply to an LCD";
        } else if (wear.peak() == 0) {
            return "nothing is lit";
        }
        OptionalDouble hours = wear.hoursToHalfBrightness();
        return "the most used " + Words.counted(wear.atPeak(), "pixel") + (wear.atPeak() == 1 ? " is" : " are")
                + " lit for " + Units.percent(wear.peak()) + " of the time on show; "
                + (hours.isPresent()
                        ? "half brightness after an estimated " + Units.rough(hours.getAsDouble()) + " hours on show"
                        : "no lifetime data for this panel and contrast");
    }

    private static String milliamps(Profile.Current current) {
        return Units.milliamps(current.typical()) + " mA (maximum " + Units.milliamps(current.maximum()) + ")";
    }

    private static Object json(Profile.Current current) {
        return JsonWriter.object("typical", rounded(current.typical()), "maximum", rounded(current.maximum()));
    }

    private static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }
}
