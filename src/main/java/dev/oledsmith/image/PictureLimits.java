package dev.oledsmith.image;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Clip;

/** What every reader of pictures refuses. */
public final class PictureLimits {
    public static final int MOST_PIXELS = 64_000_000;
    private static final int LONGEST_SIDE = 16_384;

    private PictureLimits() {}

    /** Refuses a picture that is past the limits, before memory is spent on it. */
    public static void requireSize(int width, int height, int frames) {
        if (Math.min(width, height) < 1
                || Math.max(width, height) > LONGEST_SIDE
                || frames > Clip.MOST_FRAMES
                || (long) width * height * frames > MOST_PIXELS) {
            throw new UserException(
                    "the picture is " + width + "x" + height + (frames > 1 ? " in " + frames + " frames" : "")
                            + ", and the limit is " + Words.counted(MOST_PIXELS, "pixel") + " in all, " + LONGEST_SIDE
                            + " a side and " + Clip.MOST_FRAMES + " frames",
                    "Scale it down or shorten it first.");
        }
    }

    public static UserException cutShort() {
        return new UserException("the picture is cut short", "Get a whole copy.");
    }
}
