package dev.oledsmith.render;

import dev.oledsmith.panel.Glass;
import dev.oledsmith.panel.PanelSetup;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The colours of a panel's pixels. On an LCD the profile's colour is the backlight's, and a set pixel is dark. */
public final class GlassColours {
    private static final int LCD_PIXEL = 0x161B22;
    /** The share of the backlight that clear glass lets through, after gamma. */
    private static final double LCD_CLEAR = 0.82;

    private final PanelSetup setup;
    private final int[] byGlassRow;

    public GlassColours(PanelSetup setup) {
        this.setup = setup;
        this.byGlassRow = IntStream.range(0, setup.profile().height())
                .map(row -> rgb(setup.profile().glass().colourOfRow(row)))
                .toArray();
    }

    /** Returns 0xRRGGBB for a pixel of the canvas that is set. */
    public int rgbAt(int x, int y) {
        return setup.profile().controller().isLcd()
                ? LCD_PIXEL
                : byGlassRow[setup.onGlass(x, y).y()];
    }

    /** Returns the colour of an LCD where no pixel is set; nothing for an OLED, which is dark there. */
    public OptionalInt litGround() {
        return setup.profile().controller().isLcd()
                ? OptionalInt.of(mixed(0, rgb(setup.profile().glass().colour()), LCD_CLEAR))
                : OptionalInt.empty();
    }

    /** Returns the colour that lies a share, from 0 to 1, of the way between two. */
    public static int mixed(int from, int to, double share) {
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            rgb |= (int) Math.round((from >> shift & 0xFF) * (1 - share) + (to >> shift & 0xFF) * share) << shift;
        }
        return rgb;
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
