package dev.oledsmith.render;

import dev.oledsmith.panel.Glass;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.pixel.Bitmap;
import java.awt.image.BufferedImage;
import java.util.function.IntBinaryOperator;

/** Draws a frame the way the glass looks: true pitch and pixel size, the panel's colours, and an OLED's slight glow. */
public final class GlassLook {
    /** What lies around the panel. */
    public static final int SURROUND = 0xFF16191F;

    private static final int GROUND = 0xFF050608;
    private static final int EDGE = 0xFF4A515C;
    private static final int BORDER_PIXELS = 3;
    private static final double SURROUND_MILLIMETRES = 0.5;

    // Levels are in linear light, where 1 is the screen's brightest.
    private static final double UNLIT = 0.002;
    private static final double AT_NO_CONTRAST = 0.05;
    private static final double AT_RATED_CONTRAST = 0.85;
    private static final double GLOW = 0.07;

    // How dark an LCD's pixels are at the profile's contrast, and what each step of contrast adds.
    private static final double LCD_SET = 0.95;
    private static final double LCD_CLEAR = 0.05;
    private static final double LCD_STEP = 0.05;
    /** Clear pixels start to darken this many steps above the profile's contrast. */
    private static final int LCD_MARGIN = 4;

    private final PanelSetup setup;
    private final GlassAxis across;
    private final GlassAxis down;

    /** How brightly each pixel of the canvas gives one colour, from 0 to 1. */
    private interface Level {
        double at(int x, int y);
    }

    private GlassLook(PanelSetup setup, double perMillimetre, boolean whole) {
        this.setup = setup;
        Glass glass = setup.profile().glass();
        Glass.Millimetres pitch = turned(setup, glass.pitch());
        Glass.Millimetres pixel = turned(setup, glass.pixel());
        Glass.Millimetres size = size(setup, whole);
        int surround = whole ? (int) Math.max(1, SURROUND_MILLIMETRES * perMillimetre) : 0;
        across = new GlassAxis(
                setup.canvas().width(),
                pitch.width() * perMillimetre,
                pixel.width() / pitch.width(),
                size.width() * perMillimetre,
                surround);
        down = new GlassAxis(
                setup.canvas().height(),
                pitch.height() * perMillimetre,
                pixel.height() / pitch.height(),
                size.height() * perMillimetre,
                surround);
    }

    /** Shows the pixels with a thin border, as large as fits. */
    public static GlassLook closeUp(PanelSetup setup, double mostWidth, double mostHeight) {
        return new GlassLook(setup, scaleToFit(setup, false, mostWidth, mostHeight), false);
    }

    /** Shows the whole panel with its outline, as large as fits. */
    public static GlassLook whole(PanelSetup setup, double mostWidth, double mostHeight) {
        return new GlassLook(setup, scaleToFit(setup, true, mostWidth, mostHeight), true);
    }

    /** Shows the whole panel at so many output pixels a millimetre. */
    public static GlassLook atScale(PanelSetup setup, double perMillimetre) {
        return new GlassLook(setup, perMillimetre, true);
    }

    public int width() {
        return across.length();
    }

    public int height() {
        return down.length();
    }

    /** Draws a frame as drawn, at a contrast from 0 to 255. Light is relative to the profile's own contrast. */
    public BufferedImage image(Bitmap frame, int contrast) {
        var colours = new GlassColours(setup);
        if (colours.litGround().isPresent()) {
            return lcdImage(frame, contrast, colours);
        }
        double light = setup.profile().drive(setup.supply()).relativeLight(contrast);
        double lit = Math.min(1.25, AT_NO_CONTRAST + (AT_RATED_CONTRAST - AT_NO_CONTRAST) * light);
        int[] argb = unlitPanel(GROUND);
        for (int colour : colours.distinct()) {
            shine(argb, colour, (x, y) -> colours.rgbAt(x, y) != colour ? 0 : frame.isLit(x, y) ? lit : UNLIT);
        }
        return image(argb);
    }

    /** Draws each pixel of the canvas in a colour of its own, 0xRRGGBB. */
    public BufferedImage image(IntBinaryOperator rgbAt) {
        int[] argb = unlitPanel(GROUND);
        for (int shift : new int[] {0, 8, 16}) {
            shine(argb, 0xFF << shift, (x, y) -> {
                double channel = (rgbAt.applyAsInt(x, y) >> shift & 0xFF) / 255.0;
                return channel * channel;
            });
        }
        return image(argb);
    }

    /** Too little contrast fades the picture, and too much blackens the whole of it. */
    private BufferedImage lcdImage(Bitmap frame, int contrast, GlassColours colours) {
        int above = contrast - setup.profile().drive(setup.supply()).init().contrast();
        double set = Math.max(0, Math.min(1, LCD_SET + LCD_STEP * above));
        double clear = Math.min(set, LCD_CLEAR + LCD_STEP * Math.max(0, above - LCD_MARGIN));
        int[] argb = unlitPanel(0xFF000000 | colours.litGround().orElseThrow());
        float[][] dark = down.spread(across.spread(levels((x, y) -> frame.isLit(x, y) ? set : clear), false), false);
        int pixel = colours.rgbAt(0, 0);
        for (int at = 0; at < argb.length; at++) {
            argb[at] = 0xFF000000 | GlassColours.mixed(argb[at], pixel, Math.min(1, dark[at / width()][at % width()]));
        }
        return image(argb);
    }

    private static double scaleToFit(PanelSetup setup, boolean whole, double mostWidth, double mostHeight) {
        Glass.Millimetres size = size(setup, whole);
        double around = whole ? 2 * SURROUND_MILLIMETRES : 0;
        double pitch = turned(setup, setup.profile().glass().pitch()).width();
        double column = pitch * Math.min(mostWidth / (size.width() + around), mostHeight / (size.height() + around));
        // A whole number of output pixels a column is sharp. It is given up where it would cost over a quarter.
        return (Math.floor(column) >= 0.75 * column ? Math.floor(column) : column) / pitch;
    }

    /** A panel whose outline is unknown gets the thin border. */
    private static Glass.Millimetres size(PanelSetup setup, boolean whole) {
        Profile profile = setup.profile();
        Glass.Millimetres pitch = profile.glass().pitch();
        Glass.Millimetres outline = whole ? profile.glass().outline() : null;
        int border = outline == null ? 2 * BORDER_PIXELS : 0;
        return turned(
                setup,
                new Glass.Millimetres(
                        Math.max((profile.width() + border) * pitch.width(), outline == null ? 0 : outline.width()),
                        Math.max(
                                (profile.height() + border) * pitch.height(), outline == null ? 0 : outline.height())));
    }

    private static Glass.Millimetres turned(PanelSetup setup, Glass.Millimetres size) {
        return setup.rotation().swapsAxes()
                ? new Glass.Millimetres(/* width= */ size.height(), /* height= */ size.width())
                : size;
    }

    private int[] unlitPanel(int ground) {
        int surround = across.surround();
        boolean outlined = surround > 0 && setup.profile().glass().outline() != null;
        int edge = outlined ? Math.max(1, surround / 10) : 0;
        int[] argb = new int[width() * height()];
        for (int y = 0; y < height(); y++) {
            for (int x = 0; x < width(); x++) {
                int depth = Math.min(Math.min(x, width() - 1 - x), Math.min(y, height() - 1 - y)) - surround;
                argb[y * width() + x] = depth < 0 ? SURROUND : depth < edge ? EDGE : ground;
            }
        }
        return argb;
    }

    private float[][] levels(Level level) {
        float[][] levels = new float[setup.canvas().height()][setup.canvas().width()];
        for (int y = 0; y < levels.length; y++) {
            for (int x = 0; x < levels[y].length; x++) {
                levels[y][x] = (float) level.at(x, y);
            }
        }
        return levels;
    }

    private void shine(int[] argb, int rgb, Level level) {
        float[][] light = levels(level);
        float[][] core = down.spread(across.spread(light, false), false);
        float[][] glow = down.spread(across.spread(light, true), true);
        for (int y = 0; y < core.length; y++) {
            for (int x = 0; x < core[y].length; x++) {
                // The square root is close enough to a screen's gamma.
                int at = y * core[y].length + x;
                argb[at] = brightened(argb[at], rgb, Math.sqrt(core[y][x] + GLOW * glow[y][x]));
            }
        }
    }

    private static int brightened(int argb, int rgb, double level) {
        int sum = 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            sum |= Math.min(255, (argb >> shift & 0xFF) + (int) ((rgb >> shift & 0xFF) * level)) << shift;
        }
        return sum;
    }

    private BufferedImage image(int[] argb) {
        var image = new BufferedImage(width(), height(), BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, width(), height(), argb);
        return image;
    }
}
