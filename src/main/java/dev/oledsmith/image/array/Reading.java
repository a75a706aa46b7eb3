package dev.oledsmith.image.array;

import dev.oledsmith.image.GreyImage;
import dev.oledsmith.pixel.Bitmap;
import java.util.List;
import java.util.function.Supplier;

/**
 * One way to see an array, such as "16x14 row-msb".
 *
 * @param thumbnail gives the first frame
 * @param frames decodes it, or refuses it as past the limits
 */
public record Reading(String label, Supplier<Bitmap> thumbnail, Supplier<List<GreyImage>> frames) {}
