package dev.oledsmith.design.element;

import dev.oledsmith.design.value.Values;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.program.DrawOp;
import java.util.List;

/** The image that a value chooses. Each frame of each image is one choice, and they share the value's range evenly. */
public record ImageSwitch(int x, int y, String value, List<String> images, Ink ink) implements Drawable {
    static final Kind KIND = new Kind(
            "switch",
            "Image switch",
            ImageSwitch.class,
            Property.X,
            Property.Y,
            Property.VALUE,
            new Property<>("images", "Images", new Codec.Names(Reference.AssetType.IMAGE), null),
            Property.INK);

    public ImageSwitch {
        images = List.copyOf(images);
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        List<Clip.TimedFrame> all = images.stream()
                .flatMap(name -> resources.clip(name).frames().stream())
                .toList();
        List<Clip.TimedFrame> frames = value.strip().equals(Values.LANGUAGE) ? resources.forLanguages(all) : all;
        return Picture.bitmaps(
                frames,
                resources.level(value).among(frames.size()),
                pixels -> pixels.bounds().moved(x, y),
                false,
                ink);
    }

    @Override
    public Box bounds(Resources resources) {
        return images.stream()
                .map(name -> resources.image(name).bounds())
                .reduce(Box.EMPTY, Box::union)
                .moved(x, y);
    }

    @Override
    public Drawable resized(Box target, Resources resources) {
        return moved(target.x() - x, target.y() - y);
    }

    @Override
    public boolean stretches() {
        return false;
    }

    @Override
    public String summary() {
        return value + " image";
    }
}
