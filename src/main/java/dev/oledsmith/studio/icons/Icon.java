package dev.oledsmith.studio.icons;

import dev.oledsmith.pixel.Bitmap;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * An icon that can be had at the size that was asked for.
 *
 * @param keywords other words to find it by, with spaces between
 * @param drawing gives nothing if the icon turns out to be damaged or blank
 */
record Icon(String name, String keywords, Quality quality, Supplier<Optional<Bitmap>> drawing) {
    /** How well an icon suits a size, the best first. */
    enum Quality {
        DRAWN_FOR_IT,
        USERS_OWN,
        OUTLINE,
        ENLARGED,
        BLURRED
    }
}
