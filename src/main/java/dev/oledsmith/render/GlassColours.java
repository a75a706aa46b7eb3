package dev.oledsmith.render;

import dev.oledsmith.panel.Glass;
import dev.oledsmith.panel.PanelSetup;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The colour in which each pixel of a panel lights up. */
public final class GlassColours {
    private final PanelSetup setup;
    private final int[] byGlassRow;

    public GlassColours(PanelSetup setup) {
        this.setup = setup;
        this.byGlassRow = IntStream.range(0, setup.profile().height())
                .map(row -> rgb(setup.profile().glass().colourOfRow(row)))
                .toArray();
    }

    /** Returns 0xRRGGBB for a pixel of the canvas. */
    public int rgbAt(int x, int y) {
        return byGlassRow[setup.onGlass(x, y).y()];
    }

    /** Returns each colour that the panel has. */
    int[] distinct() {
        return IntStream.of(byGlassRow).distinct().toArray();
    }

    /** Converts a CIE 1931 point to the brightest sRGB colour of that hue. */
    private static int rgb(Glass.Colour colour) {
        double x = colour.x() / colour.y();
        double z = (1 - colour.x() - colour.y()) / colour.y();
        double[] linear = {
            3.2406 * x - 1.5372 - 0.4986 * z, -0.9689 * x + 1.8758 + 0.0415 * z, 0.0557 * x - 0.2040 + 1.0570 * z
        };
        double peak = DoubleStream.of(linear).max().orElseThrow();
        return DoubleStream.of(linear)
                .mapToInt(value -> (int) Math.round(255 * StrictMath.pow(Math.max(0, value) / peak, 1 / 2.2)))
                .reduce(0, (rgb, channel) -> rgb << 8 | channel);
    }
}
