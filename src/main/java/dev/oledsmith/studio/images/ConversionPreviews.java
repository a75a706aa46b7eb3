package dev.oledsmith.studio.images;

import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Source;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.Setting;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the pictures that the import dialog shows. It is slow work, for one background thread. */
final class ConversionPreviews {
    /** The longest side of the copy from which the dithers' thumbnails are made, so that they keep up with a slider. */
    private static final int DRAFT_SIDE = 512;

    private static final int TRANSPARENT_LEVEL = 110;

    private final List<Source> sources;
    private final List<GreyImage> frames;
    private @Nullable GreyImage draft;

    ConversionPreviews(List<Source> sources, List<GreyImage> frames) {
        this.sources = sources;
        this.frames = frames;
    }

    /** A drawing is decoded again, since its size decides how it is drawn. */
    Clip result(Conversion conversion) {
        boolean drawing = Words.lower(sources.get(0).file().toString()).endsWith(".svg");
        return conversion.apply(drawing ? new ImageAsset.Linked(sources, conversion).decode() : frames, unused -> {});
    }

    /** Returns the first frame as each dither would make it, in the order of the dither's choices. */
    List<Bitmap> dithers(Conversion conversion) {
        GreyImage first = frames.get(0);
        boolean plain = conversion.get(Setting.SHEET).isEmpty()
                && !conversion.get(Setting.SIZE).isEmpty();
        int step = plain ? Math.max(1, Math.max(first.width(), first.height()) / DRAFT_SIDE) : 1;
        int[] crop = conversion.numbers(Setting.CROP);
        if (step == 1 || Math.min(first.width(), first.height()) < step) {
            return each(conversion, first);
        } else if (crop.length > 0) {
            int cropStep = Math.max(1, Math.min(Math.max(crop[2], crop[3]) / DRAFT_SIDE, Math.min(crop[2], crop[3])));
            return each(
                    conversion.with(Setting.CROP, ""), reduced(new Box(crop[0], crop[1], crop[2], crop[3]), cropStep));
        }
        draft = draft == null ? reduced(new Box(0, 0, first.width(), first.height()), step) : draft;
        return each(conversion, draft);
    }

    /** Returns the top left of the source at a zoom, as opaque ARGB. What is transparent shows grey. */
    int[] source(int width, int height, double zoom) {
        GreyImage first = frames.get(0);
        int[] argb = new int[width * height];
        Arrays.setAll(argb, i -> {
            int x = Math.min(first.width() - 1, (int) (i % width / zoom));
            int y = Math.min(first.height() - 1, (int) (Math.floorDiv(i, width) / zoom));
            int level = first.brightness(x, y) + (255 - first.alpha(x, y)) * TRANSPARENT_LEVEL / 255;
            return 0xFF000000 | (Math.min(255, level) * 0x010101);
        });
        return argb;
    }

    private GreyImage reduced(Box area, int step) {
        return GreyImage.of(
                area.width() / step,
                area.height() / step,
                (x, y) -> frames.get(0).argb(area.x() + x * step, area.y() + y * step));
    }

    private static List<Bitmap> each(Conversion conversion, GreyImage image) {
        return Setting.DITHER.choices().stream()
                .map(dither -> conversion.with(Setting.DITHER, dither).apply(image))
                .toList();
    }
}
