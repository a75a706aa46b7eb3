package dev.oledsmith.render;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import java.util.ArrayList;
import java.util.List;

/** Collects the pictures of a run as an animation, each for as long as it showed. */
public final class RunRecorder {
    /** Browsers slow a GIF's shorter frames down to a tenth of a second. */
    static final int SHORTEST_FRAME = 20;

    /** The last frame stays at least this long, so that it can be seen before the GIF starts again. */
    private static final int SHORTEST_ENDING = 500;

    private final int longestStill;
    private final List<Clip.TimedFrame> frames = new ArrayList<>();
    private Bitmap showing;
    private long shownFor;

    /** A picture that shows for more than {@code longestStill} milliseconds is cut to that. */
    public RunRecorder(Bitmap first, int longestStill) {
        this.showing = first;
        this.longestStill = longestStill;
    }

    /** The picture before is left out if it showed too briefly for a GIF. Fails if a full recording needs a further frame. */
    public void show(Bitmap picture) {
        if (shownFor >= SHORTEST_FRAME && !picture.equals(showing)) {
            if (isFull()) {
                throw new UserException(
                        "the run has more than " + Words.counted(Clip.MOST_FRAMES, "picture"),
                        "Make it shorter, or write only its last frame, to a .png.");
            }
            frames.add(timed(shownFor));
            shownFor = 0;
        }
        showing = picture;
    }

    public void pass(long milliseconds) {
        shownFor += milliseconds;
    }

    /** Counts its frames, with the one on show. */
    public int size() {
        return frames.size() + 1;
    }

    public boolean isFull() {
        return size() == Clip.MOST_FRAMES;
    }

    public Clip clip() {
        List<Clip.TimedFrame> all = new ArrayList<>(frames);
        all.add(timed(Math.max(SHORTEST_ENDING, shownFor)));
        return new Clip(all);
    }

    private Clip.TimedFrame timed(long delay) {
        return new Clip.TimedFrame(showing, null, (int) Math.min(delay, longestStill));
    }
}
