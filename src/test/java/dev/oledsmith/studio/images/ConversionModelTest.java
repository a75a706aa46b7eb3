package dev.oledsmith.studio.images;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.Setting;
import dev.oledsmith.pixel.Box;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;

class ConversionModelTest {
    private static final Box PANEL = new Box(0, 0, 128, 64);

    @Test
    void onlyPhotographsAreDithered() {
        assertThat(dither((x, y) -> (x + y) / 3)).isEqualTo("floyd-steinberg");
        assertThat(dither((x, y) -> Math.hypot(x - 150, y - 100) < 80 ? x - 50 : 255))
                .isEqualTo("floyd-steinberg");
        assertThat(dither((x, y) -> x < 100 ? 70 : y < 100 ? 180 : 255)).isEqualTo("none");
        assertThat(dither((x, y) -> x % 4 == 0 ? 255 : x % 4 == 1 ? 60 + y / 2 : 0))
                .isEqualTo("none");
    }

    @Test
    void theSizeFollowsTheCropAndTheTurn() {
        var model =
                new ConversionModel(Conversion.DEFAULT.with(Setting.SIZE, "128x32"), new Box(0, 0, 400, 100), PANEL);
        model.setCrop(new Box(0, 0, 100, 100));
        assertThat(model.size()).isEqualTo(new Box(0, 0, 64, 64));
        model.setCrop(new Box(5, 5, 20, 10));
        assertThat(model.size()).isEqualTo(new Box(0, 0, 20, 10));
        model.setWidth(40);
        model.set(Setting.ROTATE, "90");
        assertThat(model.size()).isEqualTo(new Box(0, 0, 10, 20));
    }

    private static String dither(IntBinaryOperator level) {
        GreyImage image = GreyImage.of(300, 200, (x, y) -> 0xFF000000 | (level.applyAsInt(x, y) * 0x010101));
        return ConversionModel.usual(List.of(image), PANEL).get(Setting.DITHER);
    }
}
