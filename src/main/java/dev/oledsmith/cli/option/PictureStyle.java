package dev.oledsmith.cli.option;

import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.image.IndexedColour;
import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.render.GlassLook;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;

/** How a command draws a frame into a picture file. */
public enum PictureStyle {
    PIXELS,
    GLASS;

    public static final String HELP = "Exact pixels (default), or as the glass looks.";

    private static final int GLASS_PICTURE_SIZE = 1280;
    private static final int GLASS_ANIMATION_SIZE = 720;

    /** Returns the format that a file's name asks for, if it can hold this look. */
    public PictureFormat formatOf(Path file) {
        PictureFormat format = PictureFormat.of(file);
        if (this == GLASS && (format == PictureFormat.PBM || format == PictureFormat.BIN)) {
            throw new UserException(file.toString(), "the glass look needs colour", "Write a .png or .gif.");
        }
        return format;
    }

    /** A GIF holds the animation; the other formats hold the one frame. */
    public byte[] encode(
            PictureFormat format, PanelSetup setup, int contrast, Supplier<Bitmap> frame, Supplier<Clip> animation) {
        Function<Bitmap, BufferedImage> picture = ImageEncoder::image;
        if (this == GLASS) {
            boolean gif = format == PictureFormat.GIF;
            int size = gif ? GLASS_ANIMATION_SIZE : GLASS_PICTURE_SIZE;
            GlassLook glass = GlassLook.whole(setup, size, size);
            picture = pixels -> gif ? IndexedColour.of(glass.image(pixels, contrast)) : glass.image(pixels, contrast);
        }
        return switch (format) {
            case GIF -> ImageEncoder.gif(animation.get(), picture);
            case PNG -> ImageEncoder.encode(picture.apply(frame.get()), "png");
            default -> format.encode(setup, frame.get());
        };
    }
}
