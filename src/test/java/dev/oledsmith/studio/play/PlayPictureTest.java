package dev.oledsmith.studio.play;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Bitmap;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;

class PlayPictureTest {
    /** Draws a set pixel and a clear one, each 5 wide with a gap of 1. */
    private static BufferedImage twoPixels(String panel) {
        return new PlayPicture(PanelSetup.of(Panels.find(panel)), Bitmap.of(2, 1, (x, y) -> x == 0)).image(5, 1);
    }

    private static int green(BufferedImage image, int x, int y) {
        return image.getRGB(x, y) >> 8 & 0xFF;
    }

    @Test
    void anOledIsLightOnBlackAndItsGapsAreOnlyDimmer() {
        BufferedImage image = twoPixels("ssd1306-128x64");

        assertThat(green(image, 3, 3)).isGreaterThan(200);
        assertThat(green(image, 4, 0)).isBetween(120, 180).isEqualTo(green(image, 0, 4));
        assertThat(green(image, 5, 0)).isZero();
    }

    @Test
    void anLcdIsDarkOnItsBacklight() {
        BufferedImage image = twoPixels("st7567-128x64");

        assertThat(green(image, 0, 0)).isLessThan(50);
        assertThat(green(image, 5, 0)).isGreaterThan(150);
    }
}
