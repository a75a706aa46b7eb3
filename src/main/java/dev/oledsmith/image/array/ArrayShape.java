package dev.oledsmith.image.array;

import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.PictureLimits;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One way to read an array as a picture.
 *
 * @param header how many bytes come before the pixels
 */
record ArrayShape(int width, int height, ArrayLayout layout, int header, int frames) {
    long frameBytes() {
        return layout.size(width, height);
    }

    /** Returns by how many bytes an array is longer than this needs; less than 0 if it is too short. */
    long surplus(int length) {
        return length - header - frames * frameBytes();
    }

    /** What the array lacks is dark. */
    byte[] frame(byte[] data, int index) {
        int start = (int) (header + index * frameBytes());
        return Arrays.copyOfRange(data, start, (int) (start + frameBytes()));
    }

    Bitmap firstFrame(byte[] data) {
        return layout.bitmap(frame(data, 0), width, height);
    }

    List<GreyImage> images(byte[] data) {
        PictureLimits.requireSize(width, height, frames);
        return IntStream.range(0, frames)
                .mapToObj(i -> layout.image(frame(data, i), width, height))
                .toList();
    }

    @Override
    public String toString() {
        return width + "x" + height + " " + Words.id(layout) + (frames > 1 ? " (" + frames + " frames)" : "");
    }
}
