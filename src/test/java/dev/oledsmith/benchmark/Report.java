package dev.oledsmith.benchmark;

import java.util.List;
import java.util.Locale;

/** Prints benchmark figures as the rows of a Markdown table. */
final class Report {
    private Report() {}

    static void row(String what, String drawable) {
        System.out.println("| " + what + " | " + drawable + " |");
    }

    static String time(double milliseconds) {
        return String.format(Locale.ROOT, "%,.0f ms", milliseconds);
    }

    static double percentile(List<Double> samples, int percent) {
        return samples.stream().sorted().toList().get((samples.size() - 1) * percent / 100);
    }

    static String spread(List<Double> milliseconds) {
        return String.format(
                Locale.ROOT,
                "median %.1f ms, 95th percentile %.1f ms",
                percentile(milliseconds, 50),
                percentile(milliseconds, 95));
    }
}
