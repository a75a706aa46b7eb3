package dev.oledsmith.studio.play;

import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.render.GlassColours;
import dev.oledsmith.studio.widgets.GlassView;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/** A frame as square pixels in the panel's colours. The glass's own look is too slow to follow keys at this size. */
record PlayPicture(PanelSetup panel, Bitmap frame) implements GlassView.GlassPainter {
    private static final int MARGIN = 24;
    private static final int LEAST_SCALE_WITH_GAPS = 5;
    private static final int OPAQUE = 0xFF000000;
    /** How much of a pixel's colour its gap has. With none, inverted text would be lost in the grid. */
    private static final double GAP_SHARE = 0.65;

    @Override
    public BufferedImage draw(double width, double height, double deviceScale) {
        double margins = 2 * MARGIN * deviceScale;
        int scale = (int) Math.max(1, Math.min((width - margins) / frame.width(), (height - margins) / frame.height()));
        return image(scale, scale < LEAST_SCALE_WITH_GAPS ? 0 : 1);
    }

    /** The gap is the fainter part of each pixel's side. */
    BufferedImage image(int scale, int gap) {
        int width = frame.width() * scale;
        var image = new BufferedImage(width, frame.height() * scale, BufferedImage.TYPE_INT_ARGB);
        int[] argb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        var colours = new GlassColours(panel);
        int ground = colours.litGround().orElse(0);
        Arrays.fill(argb, OPAQUE | ground);
        for (int y = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++) {
                if (frame.isLit(x, y)) {
                    int colour = OPAQUE | colours.rgbAt(x, y);
                    int faint = OPAQUE | GlassColours.mixed(ground, colour, GAP_SHARE);
                    for (int row = 0; row < scale; row++) {
                        int start = (y * scale + row) * width + x * scale;
                        int gapStart = row < scale - gap ? start + scale - gap : start;
                        Arrays.fill(argb, start, gapStart, colour);
                        Arrays.fill(argb, gapStart, start + scale, faint);
                    }
                }
            }
        }
        return image;
    }
}
