package dev.oledsmith.studio.images;

import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.image.ByteArrays;
import dev.oledsmith.pixel.Clip;
import java.util.Optional;

/** What importing a picture asks the user. Each returns nothing if the user cancels. */
public interface ImagePrompts {
    Optional<ImageAsset.Linked> conversion(ImageAsset.Linked image);

    /** Returns the array's picture, asking how to read it if the source does not say. */
    Optional<Clip> reading(ByteArrays.Found array);
}
