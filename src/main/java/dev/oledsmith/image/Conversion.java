package dev.oledsmith.image;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How a picture becomes one bit: the settings that differ from the usual. */
public record Conversion(Map<Setting, String> settings) {
    public static final Conversion DEFAULT = new Conversion(Map.of());

    public Conversion {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    public Conversion with(Setting setting, String typed) {
        Map<Setting, String> changed = new HashMap<>(settings);
        changed.put(setting, setting.checked(typed));
        changed.remove(setting, setting.usual());
        return new Conversion(changed);
    }

    /** Shrinks a picture that is larger than the area to fit it, keeping its proportions. */
    public Conversion within(GreyImage image, Box area) {
        double factor = Math.min((double) area.width() / image.width(), (double) area.height() / image.height());
        return factor >= 1
                ? this
                : with(
                        Setting.SIZE,
                        Math.max(1, Math.round(image.width() * factor)) + "x"
                                + Math.max(1, Math.round(image.height() * factor)));
    }

    /** Returns how many source pixels, at the least, go into one of the result each way; 1 unless it is a plain shrinking. */
    public int shrinkage(int width, int height) {
        int[] size = numbers(Setting.SIZE);
        if (size.length == 0
                || !is(Setting.CROP, "")
                || !is(Setting.SHEET, "")
                || is(Setting.TRIM, "true")
                || is(Setting.RESAMPLE, "nearest")) {
            return 1;
        }
        boolean turned = numbers(Setting.ROTATE)[0] % 180 != 0;
        int across = (turned ? height : width) / size[0];
        int down = (turned ? width : height) / size[1];
        return Math.max(1, is(Setting.FIT, "fit") ? Math.max(across, down) : Math.min(across, down));
    }

    public String get(Setting setting) {
        return settings.getOrDefault(setting, setting.usual());
    }

    public boolean is(Setting setting, String value) {
        return get(setting).equals(value);
    }

    /** Returns the numbers of a size or an area; none if it is not set. */
    public int[] numbers(Setting setting) {
        return Pattern.compile("[x,]")
                .splitAsStream(get(setting))
                .filter(part -> !part.isEmpty())
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    public Bitmap apply(GreyImage still) {
        return apply(List.of(still), note -> {}).first();
    }

    /** What is decided from the picture itself, such as trimming and the automatic threshold, holds for all frames alike. */
    public Clip apply(List<GreyImage> source, Consumer<Remark> remarks) {
        List<GreyImage> frames = Geometry.apply(source, this);
        boolean byAlpha =
                is(Setting.FROM, "alpha") || (is(Setting.FROM, "auto") && LostDetail.isDarkIcon(source, this, remarks));
        int[] tone = toneCurve();
        List<Geometry.Resampled> resampled = frames.stream()
                .map(frame -> Geometry.resample(frame, this, byAlpha))
                .toList();
        resampled.forEach(frame -> Arrays.setAll(frame.levels, i -> tone[frame.levels[i]]));
        int threshold = is(Setting.THRESHOLD, "auto") ? otsu(resampled) : numbers(Setting.THRESHOLD)[0];
        boolean invert = is(Setting.INVERT, "true");
        List<Clip.TimedFrame> converted = new ArrayList<>();
        for (int i = 0; i < frames.size(); i++) {
            Geometry.Resampled frame = resampled.get(i);
            Bitmap lit = Dither.apply(get(Setting.DITHER), frame.levels, frame.width, threshold);
            Bitmap mask = is(Setting.MASK, "true") ? frame.opaque : null;
            converted.add(new Clip.TimedFrame(
                    Bitmap.of(
                            lit.width(),
                            lit.height(),
                            (x, y) -> (lit.isLit(x, y) && frame.content.contains(x, y)) != invert
                                    && (mask == null || mask.isLit(x, y))),
                    mask,
                    is(Setting.DELAY, "") ? frames.get(i).delay() : numbers(Setting.DELAY)[0]));
        }
        var clip = new Clip(converted);
        LostDetail.ofResult(frames, resampled, clip, this, byAlpha).ifPresent(remarks);
        return clip;
    }

    private int[] toneCurve() {
        double gamma = Double.parseDouble(get(Setting.GAMMA));
        double slope = StrictMath.pow(4, numbers(Setting.CONTRAST)[0] / 100.0);
        double lift = 2.55 * numbers(Setting.BRIGHTNESS)[0];
        return IntStream.range(0, 256)
                .map(level -> (int) Math.round(
                        (255 * StrictMath.pow(level / 255.0, 1 / gamma) - 127.5) * slope + 127.5 + lift))
                .map(level -> Math.max(0, Math.min(255, level)))
                .toArray();
    }

    /** Returns the level that parts the pixels into two classes that are furthest apart; the middle one of any that tie. */
    private static int otsu(List<Geometry.Resampled> frames) {
        double[] counts = new double[256];
        frames.forEach(frame -> IntStream.of(frame.levels).forEach(level -> counts[level]++));
        double all = DoubleStream.of(counts).sum();
        double sum = IntStream.range(0, 256)
                .mapToDouble(level -> level * counts[level])
                .sum();
        double below = 0;
        double sumBelow = 0;
        double best = 0;
        int first = 128;
        int last = 128;
        for (int level = 1; level < 256; level++) {
            below += counts[level - 1];
            sumBelow += (level - 1) * counts[level - 1];
            double spread = below == 0 || below == all
                    ? -1
                    : below * (all - below) * Math.pow(sumBelow / below - (sum - sumBelow) / (all - below), 2);
            first = spread > best ? level : first;
            last = spread >= best ? level : last;
            best = Math.max(best, spread);
        }
        return (first + last) / 2;
    }
}
