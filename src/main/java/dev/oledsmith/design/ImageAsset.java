package dev.oledsmith.design;

import dev.oledsmith.design.element.Pixels;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.pixel.Bitmap;

/** An image in a project. */
public sealed interface ImageAsset {
    /** Pixels kept in the project file. */
    record Drawn(Bitmap pixels) implements ImageAsset {
        public Drawn {
            Pixels.ROWS.require(pixels);
        }
    }

    /** A picture file, converted whenever the project is opened. */
    record Linked(Source source, Conversion conversion) implements ImageAsset {}
}
