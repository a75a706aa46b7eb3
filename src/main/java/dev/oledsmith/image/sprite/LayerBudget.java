package dev.oledsmith.image.sprite;

import dev.oledsmith.image.PictureLimits;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;

/** Counts the pixels of all layers and frames, which a small file can have far more of than its picture has. */
final class LayerBudget {
    private static final long MOST_PIXELS = 2L * PictureLimits.MOST_PIXELS;

    private long spent;

    void spend(Box area) {
        spent += (long) area.width() * area.height();
        if (spent > MOST_PIXELS) {
            throw new UserException(
                    "its layers have more than the limit of " + Words.counted(MOST_PIXELS, "pixel"),
                    "Merge the layers, or export it as GIF or PNG.");
        }
    }
}
