package dev.oledsmith.image;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.HashMap;
import java.util.Map;

/** Gives a picture of few hues the palette that a GIF needs. It does not dither, so still parts do not shimmer. */
public final class IndexedColour {
    private static final int MOST_COLOURS = 256;

    private IndexedColour() {}

    /** Drops as few low bits of each channel as will make the colours fit. */
    public static BufferedImage of(BufferedImage picture) {
        int width = picture.getWidth();
        int height = picture.getHeight();
        int[] rgb = picture.getRGB(0, 0, width, height, null, 0, width);
        byte[] indices = new byte[rgb.length];
        Map<Integer, Integer> palette = new HashMap<>();
        int mask = 0xFFFFFF;
        while (!index(rgb, mask, palette, indices)) {
            mask &= (mask << 1) & 0xFEFEFE;
        }
        int[] colours = new int[MOST_COLOURS];
        palette.forEach((colour, index) -> colours[index] = colour);
        var model = new IndexColorModel(Byte.SIZE, MOST_COLOURS, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
        var indexed = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
        indexed.getRaster().setDataElements(0, 0, width, height, indices);
        return indexed;
    }

    /** Fills the palette and the indices, and returns whether the colours fit. */
    private static boolean index(int[] rgb, int mask, Map<Integer, Integer> palette, byte[] indices) {
        palette.clear();
        for (int at = 0; at < rgb.length && palette.size() <= MOST_COLOURS; at++) {
            indices[at] = at > 0 && rgb[at] == rgb[at - 1]
                    ? indices[at - 1]
                    : palette.computeIfAbsent(rgb[at] & mask, colour -> palette.size())
                            .byteValue();
        }
        return palette.size() <= MOST_COLOURS;
    }
}
