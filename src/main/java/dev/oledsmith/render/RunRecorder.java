package dev.oledsmith.render;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import java.util.ArrayList;
import java.util.List;

/** Collects the pictures of a run as an animation. One that is like the one before only makes that last longer. */
public final class RunRecorder {
    /** Nobody watches a still picture for longer. */
    private static final int LONGEST_STILL = 3000;

    private final List<Clip.TimedFrame> frames = new ArrayList<>();

    /** Fails past {@link Clip#MOST_FRAMES}. */
    public void add(Bitmap picture, long milliseconds) {
        long shown = milliseconds;
        if (!frames.isEmpty() && frames.get(frames.size() - 1).pixels().equals(picture)) {
            shown += frames.remove(frames.size() - 1).delay();
        } else if (frames.size() == Clip.MOST_FRAMES) {
            throw new UserException(
                    "the run has more than " + Words.counted(Clip.MOST_FRAMES, "picture"),
                    "Make it shorter, or write only its last frame, to a .png.");
        }
        frames.add(new Clip.TimedFrame(picture, null, (int) Math.max(1, Math.min(shown, LONGEST_STILL))));
    }

    public int size() {
        return frames.size();
    }

    public Clip clip() {
        return new Clip(frames);
    }
}
