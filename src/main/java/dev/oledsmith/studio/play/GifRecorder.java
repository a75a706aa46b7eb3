package dev.oledsmith.studio.play;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import java.util.ArrayList;
import java.util.List;

/** Collects the frames of a run, each for as long as it showed. */
final class GifRecorder {
    /** Browsers slow a GIF's shorter frames down to a tenth of a second. */
    private static final int SHORTEST_FRAME = 20;
    /** The last frame stays at least this long, so that it can be seen before the GIF starts again. */
    private static final int SHORTEST_ENDING = 500;

    private final List<Clip.TimedFrame> frames = new ArrayList<>();
    private Bitmap showing;
    private long since;

    GifRecorder(Bitmap first, long milliseconds) {
        showing = first;
        since = milliseconds;
    }

    /** A frame that is replaced too soon for a GIF is left out. */
    void add(Bitmap frame, long milliseconds) {
        if (frame.equals(showing) || isFull()) {
            return;
        }
        if (milliseconds - since >= SHORTEST_FRAME) {
            frames.add(timed(milliseconds - since));
            since = milliseconds;
        }
        showing = frame;
    }

    boolean isFull() {
        return frames.size() + 1 >= Clip.MOST_FRAMES;
    }

    Clip finish(long milliseconds) {
        List<Clip.TimedFrame> all = new ArrayList<>(frames);
        all.add(timed(Math.max(SHORTEST_ENDING, milliseconds - since)));
        return new Clip(all);
    }

    private Clip.TimedFrame timed(long delay) {
        return new Clip.TimedFrame(showing, null, (int) Math.min(delay, Clip.LONGEST_DELAY));
    }
}
