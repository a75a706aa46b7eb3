package dev.oledsmith.device;

/** A series in a box, the newest sample in the last of its slots. All divisions round down. */
public final class Graph {
    private final int x;
    private final int y;
    private final int width;
    private final int height;
    private final int slots;
    private final long min;
    private final long max;

    public Graph(int x, int y, int width, int height, int slots, long min, long max) {
        this.x = x;
        this.y = y;
        this.width = width;
        this.height = height;
        this.slots = slots;
        this.min = min;
        this.max = max;
    }

    /** Returns the columns between bars. */
    public static int gap(int width, int slots) {
        return width / slots >= 3 ? 1 : 0;
    }

    public void bars(int[] samples, SpanSink sink) {
        for (int i = 0; i < samples.length; i++) {
            int slot = slots - samples.length + i;
            int left = slot * width / slots;
            int right = (slot + 1) * width / slots - gap(width, slots);
            for (int row = rowOf(samples[i]); row < y + height; row++) {
                sink.span(x + left, row, right - left);
            }
        }
    }

    /** Joins each sample to the one before it. */
    public void line(int[] samples, SpanSink sink) {
        int first = slots - samples.length;
        for (int i = 0; i < samples.length; i++) {
            int before = Math.max(0, i - 1);
            Bresenham.line(
                    columnOf(first + before), rowOf(samples[before]), columnOf(first + i), rowOf(samples[i]), sink);
        }
    }

    private int columnOf(int slot) {
        return x + slot * (width - 1) / (slots - 1);
    }

    private int rowOf(int sample) {
        return y + height - 1 - (int) ((sample - min) * (height - 1) / Math.max(1, max - min));
    }
}
