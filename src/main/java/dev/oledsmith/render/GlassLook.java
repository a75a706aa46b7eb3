package dev.oledsmith.render;

import dev.oledsmith.panel.Glass;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Draws a frame the way the glass looks: true pitch and pixel size, the panel's colours, and a slight glow. */
public final class GlassLook {
    private static final int BORDER_PIXELS = 3;
    private static final int GROUND = 0xFF050608;
    private static final double UNLIT = 0.035;
    private static final double GLOW = 0.22;
    private static final double GLOW_RADIUS = 0.9;

    private final PanelSetup setup;
    private final GlassColours colours;
    private final List<Tap> across;
    private final List<Tap> down;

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
        return across.size();
    }

    public int height() {
        return down.size();
    }

    /** Returns opaque ARGB rows for a frame as drawn, at a contrast from 0 to 255. */
    public int[] draw(Bitmap frame, int contrast) {
        double brightness = 0.45 + 0.55 * Math.sqrt(contrast / 255.0);
        int[] argb = new int[width() * height()];
        Arrays.fill(argb, GROUND);
        for (int colour : colours.distinct()) {
            float[][] light = new float[frame.height()][frame.width()];
            for (int y = 0; y < frame.height(); y++) {
                for (int x = 0; x < frame.width(); x++) {
                    light[y][x] = colours.rgbAt(x, y) != colour ? 0 : (float) (frame.isLit(x, y) ? brightness : UNLIT);
                }
            }
            float[][] core = spread(spread(light, across, false), down, false);
            float[][] glow = spread(spread(light, across, true), down, true);
            for (int y = 0; y < core.length; y++) {
                for (int x = 0; x < core[y].length; x++) {
                    int at = y * core[y].length + x;
                    argb[at] = brightened(argb[at], colour, core[y][x] + GLOW * glow[y][x]);
                }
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

    private static int brightened(int argb, int rgb, double level) {
        int sum = 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            sum |= Math.min(255, (argb >> shift & 0xFF) + (int) ((rgb >> shift & 0xFF) * level)) << shift;
        }
        return sum;
    }

    /** Resamples each row along the axis and transposes, so that two passes cover both directions. */
    private static float[][] spread(float[][] rows, List<Tap> axis, boolean asGlow) {
        float[][] spread = new float[axis.size()][rows.length];
        for (int out = 0; out < spread.length; out++) {
            Tap tap = axis.get(out);
            float[] weights = asGlow ? tap.glow : tap.core;
            for (int i = 0; i < weights.length; i++) {
                for (int row = 0; weights[i] > 0 && row < rows.length; row++) {
                    spread[out][row] += weights[i] * rows[row][tap.first + i];
                }
            }
        }
        return spread;
    }

    /** {@code pitch} is output pixels for each panel pixel, and {@code lit} the share of the pitch that gives light. */
    private static List<Tap> axis(int pixels, double pitch, double lit) {
        List<Tap> taps = new ArrayList<>();
        double border = (double) Math.round(BORDER_PIXELS * pitch);
        int length = (int) Math.max(1, Math.round(pixels * pitch + 2 * border));
        for (int out = 0; out < length; out++) {
            double from = (out - border) / pitch;
            double to = from + 1 / pitch;
            int first = Math.max(0, (int) from - 3);
            var tap = new Tap(first, Math.max(0, Math.min(pixels, (int) Math.ceil(to) + 3) - first));
            for (int i = 0; i < tap.core.length; i++) {
                int pixel = first + i;
                double distance = ((from + to) / 2 - (pixel + lit / 2)) / GLOW_RADIUS;
                tap.core[i] = (float) (Math.max(0, Math.min(to, pixel + lit) - Math.max(from, pixel)) * pitch);
                tap.glow[i] =
                        (float) (StrictMath.exp(-distance * distance / 2) / (GLOW_RADIUS * Math.sqrt(2 * Math.PI)));
            }
            taps.add(tap);
        }
        return taps;
    }
}
