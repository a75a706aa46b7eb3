package dev.oledsmith.pixel;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A still picture or an animation that loops. Its frames are all of one size. */
public record Clip(List<TimedFrame> frames) {
    public static final int MOST_FRAMES = 2000;
    public static final int USUAL_DELAY = 100;
    public static final int LONGEST_DELAY = 65_535;

    /**
     * @param mask the pixels that hide what lies behind, lit or not; null if only the lit ones do
     * @param delay milliseconds until the next frame
     */
    public record TimedFrame(Bitmap pixels, @Nullable Bitmap mask, int delay) {
        public TimedFrame {
            if (delay < 1 || delay > LONGEST_DELAY) {
                throw new UserException(
                        "a delay of " + delay + " ms is out of range", "Use 1 to " + LONGEST_DELAY + ".");
            }
        }

        public TimedFrame withPixels(Bitmap other) {
            return new TimedFrame(other, mask, delay);
        }

        public TimedFrame withDelay(int other) {
            return new TimedFrame(pixels, mask, other);
        }
    }

    public Clip {
        frames = List.copyOf(frames);
        if (frames.isEmpty() || frames.size() > MOST_FRAMES) {
            throw new UserException(
                    "a picture has 1 to " + Words.counted(MOST_FRAMES, "frame"), "Keep it within that.");
        }
        Box size = frames.get(0).pixels().bounds();
        if (frames.stream()
                .flatMap(frame -> Stream.of(frame.pixels(), frame.mask()))
                .anyMatch(part -> part != null && !part.bounds().equals(size))) {
            throw new UserException(
                    "the frames differ in size",
                    "Make them all " + size.width() + "x" + size.height() + ", or give a size to convert to.");
        }
    }

    public static Clip of(Bitmap still) {
        return new Clip(List.of(new TimedFrame(still, null, USUAL_DELAY)));
    }

    public Bitmap first() {
        return frames.get(0).pixels();
    }

    public boolean isAnimated() {
        return frames.size() > 1;
    }

    /** Returns the milliseconds at which a frame starts; for the number of frames, the length of the loop. */
    public int startOf(int index) {
        return frames.stream().limit(index).mapToInt(TimedFrame::delay).sum();
    }

    public int indexAt(long milliseconds) {
        int index = 0;
        long left = isAnimated() ? milliseconds % startOf(frames.size()) : 0;
        while (left >= frames.get(index).delay()) {
            left -= frames.get(index++).delay();
        }
        return index;
    }

    public TimedFrame at(long milliseconds) {
        return frames.get(indexAt(milliseconds));
    }

    /** Returns the first time after this one at which another frame starts. */
    public long nextChange(long milliseconds) {
        return milliseconds - milliseconds % startOf(frames.size()) + startOf(indexAt(milliseconds) + 1);
    }

    /** Replaces one frame by any number of them. */
    public Clip replacing(int index, TimedFrame... others) {
        List<TimedFrame> changed = new ArrayList<>(frames);
        changed.remove(index);
        changed.addAll(index, List.of(others));
        return new Clip(changed);
    }

    /** Returns the frames in a row. */
    public byte[] pack(Layout layout) {
        var bytes = new ByteArrayOutputStream();
        frames.forEach(frame -> bytes.writeBytes(layout.pack(frame.pixels())));
        return bytes.toByteArray();
    }
}
