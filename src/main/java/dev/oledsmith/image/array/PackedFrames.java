package dev.oledsmith.image.array;

import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.PictureLimits;
import dev.oledsmith.io.UserException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads back the animations that are written for our own players, as differences between page arrays. */
final class PackedFrames {
    private static final Pattern IN_C = Pattern.compile(
            "(?<width>\\d{1,5})x(?<height>\\d{1,5}), (?<frames>\\d{1,5}) frames in \\d+ bytes; raw they take");
    private static final Pattern IN_JAVA =
            Pattern.compile("A player of (?<frames>\\d{1,5}) frames of (?<width>\\d{1,5})x(?<height>\\d{1,5})");

    private PackedFrames() {}

    /** Returns nothing unless the array's comment is that of a player. */
    static Optional<List<GreyImage>> read(byte[] data, String notes) {
        return Stream.of(IN_C, IN_JAVA)
                .map(form -> form.matcher(notes))
                .filter(Matcher::find)
                .findFirst()
                .map(stated -> {
                    int width = Integer.parseInt(stated.group("width"));
                    int height = Integer.parseInt(stated.group("height"));
                    int frames = Math.max(1, Integer.parseInt(stated.group("frames")));
                    PictureLimits.requireSize(width, height, frames);
                    var shape = new ArrayShape(width, height, ArrayLayout.PAGE, 0, frames);
                    return shape.images(
                            shape.surplus(data.length) == 0 ? data : unpacked(data, (int) shape.frameBytes(), frames));
                });
    }

    private static byte[] unpacked(byte[] data, int frameBytes, int frames) {
        byte[] pages = new byte[frameBytes * frames];
        try {
            for (int at = 0, filled = 0; filled < pages.length; ) {
                int order = data[at++] & 0xFF;
                for (int count = (order & (order < 0x80 ? 0x7F : 0x3F)) + 1; count > 0; count--, filled++) {
                    boolean skipped = order >= 0x80 && order < 0xC0;
                    pages[filled] = skipped ? pages[filled - frameBytes] : data[order < 0x80 || count == 1 ? at++ : at];
                }
            }
        } catch (IndexOutOfBoundsException e) {
            throw new UserException("the packed frames are damaged", "Get a whole copy.");
        }
        return pages;
    }
}
