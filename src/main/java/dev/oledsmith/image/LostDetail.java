package dev.oledsmith.image;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Notices what a conversion to one bit would lose, and says how to keep it. */
final class LostDetail {
    private static final int HALF = 128;

    /** Levels closer than this are alike, which allows for the noise of a JPEG. */
    private static final int SLACK = 12;

    /** An icon is still dark with a glint of up to one in this many of its pixels. */
    private static final int GLINT = 16;

    /** With less than one in this many pixels clear, the transparency is rounded corners and no ground. */
    private static final int GROUND = 8;

    private static final int NOTABLE_PART = 10;
    private static final int FEWEST_FAINT = 4;

    private LostDetail() {}

    /**
     * Tells whether this is the usual icon, dark on transparent, which would be blank if read by its brightness. With a
     * mask the dark pixels are not lost, so there any light pixel counts.
     */
    static boolean isDarkIcon(List<GreyImage> frames, Conversion conversion, Consumer<Remark> remarks) {
        if (frames.stream().allMatch(GreyImage::isOpaque)) {
            return false;
        }
        long all = 0;
        long solid = 0;
        long light = 0;
        long solidLight = 0;
        for (GreyImage frame : frames) {
            for (int y = 0; y < frame.height(); y++) {
                for (int x = 0; x < frame.width(); x++) {
                    int argb = frame.argb(x, y);
                    boolean isLight = argb >>> 24 > 0 && (argb & 0xFF) >= HALF;
                    all++;
                    solid += argb >>> 24 >= HALF ? 1 : 0;
                    light += isLight ? 1 : 0;
                    solidLight += isLight && argb >>> 24 >= HALF ? 1 : 0;
                }
            }
        }
        boolean onGround = (all - solid) * GROUND >= all && !conversion.is(Setting.MASK, "true");
        if (light == 0 || (onGround && solid > 0 && solidLight * GLINT <= solid)) {
            remarks.accept(Remark.note("it is dark on a transparent ground, so it was read by its alpha"
                    + (solidLight > 0 ? ", and its few light pixels do not stand out" : "")
                    + "; --from luma decides otherwise."));
            return true;
        } else if (onGround && (solid - solidLight) * NOTABLE_PART > solid && conversion.is(Setting.DITHER, "none")) {
            remarks.accept(
                    Remark.note("it has light and dark parts on a transparent ground, and only the light ones are"
                            + " lit; --from alpha lights its whole shape."));
        }
        return false;
    }

    /** Finds a result that is all dark or all lit though its source is not, and faint parts that fell below the threshold. */
    static Optional<Remark> ofResult(
            List<GreyImage> source,
            List<Geometry.Resampled> levels,
            Clip result,
            Conversion conversion,
            boolean byAlpha) {
        long lit = 0;
        long area = 0;
        for (int i = 0; i < levels.size(); i++) {
            Bitmap pixels = result.frames().get(i).pixels();
            Bitmap content = pixels.cropped(levels.get(i).content.intersection(pixels.bounds()));
            lit += content.litCount();
            area += (long) content.width() * content.height();
        }
        if ((lit == 0 || lit == area) && (varies(source, false) || varies(source, true))) {
            return Optional.of(Remark.warning("the result is all " + (lit == 0 ? "dark" : "lit")
                    + ", though the picture is not. Try " + cure(source, levels, conversion, byAlpha) + "."));
        }
        boolean plain =
                conversion.is(Setting.DITHER, "none") && conversion.is(Setting.THRESHOLD, Setting.THRESHOLD.usual());
        int faint = byAlpha && plain
                ? levels.stream().mapToInt(LostDetail::faintLevel).min().orElse(HALF)
                : HALF;
        return faint < HALF
                ? Optional.of(Remark.note("parts of it are so thin or so transparent that they stay dark; --threshold "
                        + faint + " lights them, and --dither shades them."))
                : Optional.empty();
    }

    private static String cure(
            List<GreyImage> source, List<Geometry.Resampled> frames, Conversion conversion, boolean byAlpha) {
        boolean levelsVary = frames.stream()
                .anyMatch(frame -> IntStream.range(0, frame.levels.length)
                                .filter(i -> frame.content.contains(i % frame.width, i / frame.width))
                                .map(i -> frame.levels[i])
                                .distinct()
                                .limit(2)
                                .count()
                        > 1);
        if (levelsVary && !conversion.is(Setting.THRESHOLD, "auto")) {
            return "--threshold auto, or --dither atkinson";
        } else if (!varies(source, byAlpha)) {
            return byAlpha ? "--from luma" : "--from alpha";
        }
        return "a larger --size, or less --brightness, --contrast and --gamma";
    }

    private static boolean varies(List<GreyImage> frames, boolean inAlpha) {
        int lowest = 255;
        int highest = 0;
        for (GreyImage frame : frames) {
            for (int y = 0; y < frame.height() && highest - lowest <= SLACK; y += frame.block()) {
                for (int x = 0; x < frame.width(); x += frame.block()) {
                    int level = inAlpha ? frame.alpha(x, y) : frame.brightness(x, y);
                    lowest = Math.min(lowest, level);
                    highest = Math.max(highest, level);
                }
            }
        }
        return highest - lowest > SLACK;
    }

    /**
     * Returns a threshold that would light the visible pixels that lie apart from all lit ones: a hairline, or a tint.
     * Those beside a lit pixel are only its smoothed edge.
     */
    private static int faintLevel(Geometry.Resampled frame) {
        int[] levels = frame.levels;
        int height = levels.length / frame.width;
        int[] faint = IntStream.range(0, levels.length)
                .filter(at -> levels[at] > 2 * SLACK && levels[at] < HALF)
                .filter(at -> IntStream.range(0, 9).noneMatch(i -> {
                    int x = at % frame.width + i % 3 - 1;
                    int y = at / frame.width + i / 3 - 1;
                    return x >= 0 && x < frame.width && y >= 0 && y < height && levels[y * frame.width + x] >= HALF;
                }))
                .map(at -> levels[at])
                .sorted()
                .toArray();
        return faint.length < FEWEST_FAINT ? HALF : faint[faint.length / 4];
    }
}
