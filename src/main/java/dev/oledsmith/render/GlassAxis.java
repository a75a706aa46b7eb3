package dev.oledsmith.render;

import java.util.ArrayList;
import java.util.List;

/** How the panel's pixels along one direction light the pixels of a picture of it. They are centred on the glass. */
final class GlassAxis {
    private static final double GLOW_RADIUS = 0.8;
    private static final int GLOW_REACH = 3;

    /** With fewer output pixels than this for each of the panel's, the gaps would show only as moiré. */
    private static final double FINEST_PITCH_WITH_GAPS = 2.99;

    private final List<Tap> taps = new ArrayList<>();
    private final int surround;

    /** How much each panel pixel from {@code first} on adds to one output pixel, directly and by its glow. */
    private static final class Tap {
        final int first;
        final float[] core;
        final float[] glow;

        Tap(int first, int count) {
            this.first = first;
            this.core = new float[count];
            this.glow = new float[count];
        }
    }

    /**
     * Lengths are in output pixels.
     *
     * @param fill the share of the pitch that gives light
     * @param glass the length of the glass
     * @param surround the room on each side of the glass
     */
    GlassAxis(int pixels, double pitch, double fill, double glass, int surround) {
        this.surround = surround;
        double lit = pitch < FINEST_PITCH_WITH_GAPS ? 1 : Math.min(1, fill);
        long start = surround + Math.round((glass - pixels * pitch) / 2);
        long length = Math.max(1, Math.round(glass)) + 2L * surround;
        for (int out = 0; out < length; out++) {
            double from = (out - start) / pitch;
            double to = from + 1 / pitch;
            int first = Math.max(0, (int) from - GLOW_REACH);
            var tap = new Tap(first, Math.max(0, Math.min(pixels, (int) Math.ceil(to) + GLOW_REACH) - first));
            for (int i = 0; i < tap.core.length; i++) {
                int pixel = first + i;
                double distance = ((from + to) / 2 - (pixel + lit / 2)) / GLOW_RADIUS;
                tap.core[i] = (float) (Math.max(0, Math.min(to, pixel + lit) - Math.max(from, pixel)) * pitch);
                tap.glow[i] =
                        (float) (StrictMath.exp(-distance * distance / 2) / (GLOW_RADIUS * Math.sqrt(2 * Math.PI)));
            }
            taps.add(tap);
        }
    }

    int length() {
        return taps.size();
    }

    int surround() {
        return surround;
    }

    /** Resamples each row along this axis and transposes, so that two passes cover both directions. */
    float[][] spread(float[][] rows, boolean asGlow) {
        float[][] spread = new float[taps.size()][rows.length];
        for (int out = 0; out < spread.length; out++) {
            Tap tap = taps.get(out);
            float[] weights = asGlow ? tap.glow : tap.core;
            for (int i = 0; i < weights.length; i++) {
                for (int row = 0; weights[i] > 0 && row < rows.length; row++) {
                    spread[out][row] += weights[i] * rows[row][tap.first + i];
                }
            }
        }
        return spread;
    }
}
