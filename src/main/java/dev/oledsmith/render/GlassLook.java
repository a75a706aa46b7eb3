package dev.oledsmith.render;

import dev.oledsmith.panel.Glass;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Draws a frame the way the glass looks: true pitch and pixel size, the panel's colours, and a slight glow. */
public final class GlassLook {
    private static final int BORDER_PIXELS = 3;
    private static final int[] GROUND = {5, 6, 8};
    private static final double UNLIT = 0.035;
    private static final double GLOW = 0.22;
    private static final double GLOW_RADIUS = 0.9;

    private final PanelSetup setup;
    private final GlassColours colours;
    private final Axis across;
    private final Axis down;

    /** For each output pixel along one axis: the first panel pixel that reaches it, and how much each one does. */
    private record Axis(List<Tap> taps) {}

    private record Tap(int first, List<Double> core, List<Double> glow) {}

    /** Prepares for pictures that fit the given size. */
    public GlassLook(PanelSetup setup, double mostWidth, double mostHeight) {
        this.setup = setup;
        this.colours = new GlassColours(setup);
        Glass.Size pitch = turned(setup.profile().glass().pitch());
        Glass.Size pixel = turned(setup.profile().glass().pixel());
        Box canvas = setup.canvas();
        double perMillimetre = Math.min(
                mostWidth / ((canvas.width() + 2 * BORDER_PIXELS) * pitch.width()),
                mostHeight / ((canvas.height() + 2 * BORDER_PIXELS) * pitch.height()));
        // A whole number of output pixels a column keeps the gaps from beating against the screen's own grid.
        double columnPitch = pitch.width() * perMillimetre;
        columnPitch = columnPitch >= 1 ? Math.floor(columnPitch) : columnPitch;
        across = axis(canvas.width(), columnPitch, pixel.width() / pitch.width());
        down = axis(canvas.height(), columnPitch * pitch.height() / pitch.width(), pixel.height() / pitch.height());
    }

    public int width() {
        return across.taps().size();
    }

    public int height() {
        return down.taps().size();
    }

    /** Returns opaque ARGB rows for a frame as drawn, at a contrast from 0 to 255. */
    public int[] draw(Bitmap frame, int contrast) {
        double brightness = 0.45 + 0.55 * Math.sqrt(contrast / 255.0);
        int[] argb = new int[width() * height()];
        Arrays.fill(argb, 0xFF000000);
        for (int channel = 0; channel < 3; channel++) {
            double[][] light = new double[frame.height()][frame.width()];
            for (int y = 0; y < frame.height(); y++) {
                for (int x = 0; x < frame.width(); x++) {
                    double full = (colours.rgbAt(x, y) >> (16 - 8 * channel) & 0xFF) / 255.0;
                    light[y][x] = full * (frame.isLit(x, y) ? brightness : UNLIT);
                }
            }
            double[][] core = spread(spread(light, across, Tap::core), down, Tap::core);
            double[][] glow = spread(spread(light, across, Tap::glow), down, Tap::glow);
            for (int i = 0; i < argb.length; i++) {
                double level = core[i / width()][i % width()] + GLOW * glow[i / width()][i % width()];
                argb[i] |= (int) Math.min(255, GROUND[channel] + 255 * level) << (16 - 8 * channel);
            }
        }
        return argb;
    }

    public BufferedImage image(Bitmap frame, int contrast) {
        var image = new BufferedImage(width(), height(), BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width(), height(), draw(frame, contrast), 0, width());
        return image;
    }

    private Glass.Size turned(Glass.Size size) {
        return setup.rotation().swapsAxes()
                ? new Glass.Size(/* width= */ size.height(), /* height= */ size.width())
                : size;
    }

    /** Resamples each row along the axis and transposes, so that two passes cover both directions. */
    private static double[][] spread(double[][] rows, Axis axis, Function<Tap, List<Double>> weightsOf) {
        double[][] spread = new double[axis.taps().size()][rows.length];
        for (int out = 0; out < spread.length; out++) {
            Tap tap = axis.taps().get(out);
            List<Double> weights = weightsOf.apply(tap);
            for (int i = 0; i < weights.size(); i++) {
                double weight = weights.get(i);
                for (int row = 0; weight > 0 && row < rows.length; row++) {
                    spread[out][row] += weight * rows[row][tap.first() + i];
                }
            }
        }
        return spread;
    }

    /** {@code pitch} is output pixels for each panel pixel, and {@code lit} the share of the pitch that gives light. */
    private static Axis axis(int pixels, double pitch, double lit) {
        List<Tap> taps = new ArrayList<>();
        double border = Math.round(BORDER_PIXELS * pitch);
        int length = (int) Math.max(1, Math.round(pixels * pitch + 2 * border));
        for (int out = 0; out < length; out++) {
            double from = (out - border) / pitch;
            double to = from + 1 / pitch;
            int first = Math.max(0, (int) from - 3);
            List<Double> core = new ArrayList<>();
            List<Double> glow = new ArrayList<>();
            for (int pixel = first; pixel < Math.min(pixels, to + 3); pixel++) {
                core.add(Math.max(0, Math.min(to, pixel + lit) - Math.max(from, pixel)) * pitch);
                double distance = ((from + to) / 2 - (pixel + lit / 2)) / GLOW_RADIUS;
                glow.add(StrictMath.exp(-distance * distance / 2) / (GLOW_RADIUS * Math.sqrt(2 * Math.PI)));
            }
            taps.add(new Tap(first, core, glow));
        }
        return new Axis(taps);
    }
}
