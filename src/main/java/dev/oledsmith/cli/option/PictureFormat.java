package dev.oledsmith.cli.option;

import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The files that a frame can be written to, chosen by extension. */
public enum PictureFormat {
    PNG,
    PBM,
    BIN,
    GIF;

    static PictureFormat of(Path file) {
        String name = Words.upper(String.valueOf(file.getFileName()));
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format))
                .findFirst()
                .orElseThrow(() -> new UserException(
                        file.toString(), "the extension names no format", "End it in .png, .pbm, .bin or .gif."));
    }

    /** Pictures show the frame as drawn; {@code .bin} is turned to the panel's own width and height. */
    byte[] encode(PanelSetup setup, Bitmap frame) {
        return switch (this) {
            case PNG, GIF -> ImageEncoder.encode(frame, Words.id(this));
            case PBM -> ImageEncoder.pbm(frame);
            case BIN -> setup.pageArray(frame);
        };
    }
}
