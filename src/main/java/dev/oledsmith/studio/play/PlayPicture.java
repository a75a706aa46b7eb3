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
    private static final int BLACK = 0xFF000000;

    @Override
    public BufferedImage draw(double width, double height, double deviceScale) {
        double margins = 2 * MARGIN * deviceScale;
        int scale = (int) Math.max(1, Math.min((width - margins) / frame.width(), (height - margins) / frame.height()));
        return image(scale, scale < LEAST_SCALE_WITH_GAPS ? 0 : 1);
    }

    /** The gap is the dark part of each pixel's side. */
    BufferedImage image(int scale, int gap) {
        int width = frame.width() * scale;
        var image = new BufferedImage(width, frame.height() * scale, BufferedImage.TYPE_INT_ARGB);
        int[] argb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Arrays.fill(argb, BLACK);
        var colours = new GlassColours(panel);
        for (int y = 0; y < frame.height(); y++) {
            int line = y * scale * width;
            for (int x = 0; x < frame.width(); x++) {
                if (frame.isLit(x, y)) {
                    Arrays.fill(argb, line + x * scale, line + (x + 1) * scale - gap, BLACK | colours.rgbAt(x, y));
                }
            }
            for (int copy = 1; copy < scale - gap; copy++) {
                System.arraycopy(argb, line, argb, line + copy * width, width);
            }
        }
        return image;
    }
}
