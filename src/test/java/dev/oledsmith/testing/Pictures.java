package dev.oledsmith.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.pixel.Shape;
import java.util.Random;

/** Expected pixels, written as pictures. */
public final class Pictures {
    private Pictures() {}

    public static Bitmap of(String picture) {
        return Bitmap.ofRows(picture.lines().toList());
    }

    public static void assertPixels(Bitmap actual, String expected) {
        assertThat("\n" + actual).isEqualTo("\n" + expected.stripTrailing());
    }

    public static Bitmap draw(Shape shape, int width, int height) {
        var raster = new Raster(new Box(0, 0, width, height));
        raster.paint(shape, Ink.ON);
        return raster.toBitmap();
    }

    public static Bitmap noise(Box size, Random random) {
        return Bitmap.of(size.width(), size.height(), (x, y) -> random.nextBoolean());
    }
}
