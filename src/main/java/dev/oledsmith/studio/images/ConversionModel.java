package dev.oledsmith.studio.images;

import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.Setting;
import dev.oledsmith.pixel.Box;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The settings of a picture that is being imported, and the rules by which one follows another. */
final class ConversionModel {
    private static final int SAMPLES_A_SIDE = 64;
    private static final int SMALLEST_PHOTO = 32;
    private static final int FLAT_TONES = 3;

    private final Box source;
    private final Box panel;
    private Conversion conversion;

    /** The size that the user asked for, which a new crop or turn is fitted into; null to fit only what overhangs the panel. */
    private @Nullable Box room;

    ConversionModel(Conversion conversion, Box source, Box panel) {
        this.conversion = conversion;
        this.source = source;
        this.panel = panel;
        this.room = conversion.equals(refitted(conversion)) ? null : size();
    }

    /** Returns the settings that a picture starts with: shrunk to the panel, and dithered if it is a photograph. */
    static Conversion usual(List<GreyImage> frames, Box panel) {
        Conversion fitted = Conversion.DEFAULT.within(frames.get(0), panel);
        // Error diffusion would shimmer from frame to frame.
        return isPhoto(frames.get(0))
                ? fitted.with(Setting.DITHER, frames.size() > 1 ? "bayer4" : "floyd-steinberg")
                : fitted;
    }

    /** Returns the settings that fill another size, as dragging an image's handles asks for. */
    static Conversion resized(Conversion old, int width, int height) {
        Conversion sized = old.with(Setting.SIZE, width + "x" + height);
        return old.get(Setting.FIT).equals("fill") ? sized : sized.with(Setting.FIT, "stretch");
    }

    Conversion conversion() {
        return conversion;
    }

    /** Returns what a crop is taken from: the picture, or one cell of a sprite sheet. */
    Box whole() {
        return whole(conversion);
    }

    Box crop() {
        return crop(conversion);
    }

    Box size() {
        int[] size = conversion.numbers(Setting.SIZE);
        return size.length == 0 ? shape(conversion) : new Box(0, 0, size[0], size[1]);
    }

    /** The size follows a change of shape, unless the picture is to fill that size. */
    void set(Setting setting, String typed) {
        Conversion changed = conversion.with(setting, typed);
        boolean reshaped = !shape(changed).equals(shape(conversion))
                && !changed.get(Setting.FIT).equals("fill");
        conversion = reshaped ? refitted(changed) : changed;
        if (setting == Setting.SIZE) {
            room = conversion.get(setting).isEmpty() ? null : size();
        }
    }

    void setCrop(Box area) {
        set(
                Setting.CROP,
                area.equals(whole()) ? "" : area.x() + "," + area.y() + "," + area.width() + "x" + area.height());
    }

    /** Keeps the proportions. */
    void setWidth(int width) {
        Box shape = shape(conversion);
        set(Setting.SIZE, width + "x" + Math.max(1, Math.round((double) width * shape.height() / shape.width())));
    }

    private Conversion refitted(Conversion changed) {
        Box shape = shape(changed);
        Box area = room == null ? panel : room;
        double factor = Math.min((double) area.width() / shape.width(), (double) area.height() / shape.height());
        return changed.with(
                Setting.SIZE,
                room == null && factor >= 1
                        ? ""
                        : Math.max(1, Math.round(shape.width() * factor)) + "x"
                                + Math.max(1, Math.round(shape.height() * factor)));
    }

    private Box whole(Conversion of) {
        int[] cell = of.numbers(Setting.SHEET);
        return cell.length == 0 ? source : source.intersection(new Box(0, 0, cell[0], cell[1]));
    }

    private Box crop(Conversion of) {
        int[] crop = of.numbers(Setting.CROP);
        return crop.length == 0 ? whole(of) : new Box(crop[0], crop[1], crop[2], crop[3]);
    }

    /** Returns the size after cropping and turning. */
    private Box shape(Conversion of) {
        Box crop = crop(of);
        boolean turned = of.numbers(Setting.ROTATE)[0] % 180 != 0;
        return new Box(0, 0, turned ? crop.height() : crop.width(), turned ? crop.width() : crop.height());
    }

    /**
     * Much of a photograph is smooth middle tones, of many levels. A logo's middle tones are a few flat colours, and a
     * drawing's are its edges, which are not smooth.
     */
    private static boolean isPhoto(GreyImage image) {
        if (Math.min(image.width(), image.height()) < SMALLEST_PHOTO) {
            return false;
        }
        int[] tones = new int[32];
        for (int i = 0; i < SAMPLES_A_SIDE * SAMPLES_A_SIDE; i++) {
            int x = i % SAMPLES_A_SIDE * (image.width() - 1) / SAMPLES_A_SIDE;
            int y = i / SAMPLES_A_SIDE * (image.height() - 1) / SAMPLES_A_SIDE;
            int level = image.brightness(x, y);
            int slope = Math.max(
                    Math.abs(level - image.brightness(x + 1, y)), Math.abs(level - image.brightness(x, y + 1)));
            if (image.alpha(x, y) == 255 && level >= 8 && level < 248 && slope < 40) {
                tones[level / 8]++;
            }
        }
        int varied =
                IntStream.of(tones).sorted().limit(tones.length - FLAT_TONES).sum();
        return varied > SAMPLES_A_SIDE * SAMPLES_A_SIDE / 8;
    }
}
