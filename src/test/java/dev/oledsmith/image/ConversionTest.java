package dev.oledsmith.image;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.testing.Pictures;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConversionTest {
    private static Conversion settings(String pairs) {
        Conversion conversion = Conversion.DEFAULT;
        for (String pair : Pattern.compile(" ").splitAsStream(pairs).toList()) {
            int at = pair.indexOf('=');
            conversion = conversion.with(
                    Words.constant(Setting.class, "setting", pair.substring(0, at)), pair.substring(at + 1));
        }
        return conversion;
    }

    private static GreyImage drawn(String rows) {
        Bitmap picture = Pictures.of(rows.replace('/', '\n'));
        return GreyImage.of(picture.width(), picture.height(), (x, y) -> picture.isLit(x, y) ? 0xFFFFFFFF : 0xFF000000);
    }

    private static GreyImage greys(int... levels) {
        return GreyImage.of(levels.length, 1, (x, y) -> 0xFF000000 | levels[x] * 0x010101);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rotate=90                 | ##./...       | .#/.#/..",
                "rotate=270                | ##./...       | ../#./#.",
                "rotate=180                | ##./...       | .../.##",
                "flip=horizontal           | ##./...       | .##/...",
                "rotate=90 flip=vertical   | ##./...       | ../.#/.#",
                "crop=1,0,2x1              | ##./...       | #.",
                "trim=true                 | ..../.#../.##. | #./##",
                "size=4x2                  | #.            | ##../##..",
                "size=4x2                  | #             | .##./.##.",
                "size=4x2 invert=true      | #             | #..#/#..#",
                "size=2x2 fit=fill         | #.##/.#.#     | .#/#.",
                "size=4x1 fit=stretch      | #.            | ##..",
                "size=2x1                  | #.../###.     | #.",
            })
    void geometry(String settings, String source, String result) {
        assertPixels(settings(settings).apply(drawn(source)), result.replace('/', '\n'));
    }

    @ParameterizedTest
    @CsvSource({
        "brightness=20, .####",
        "brightness=-20, ....#",
        "gamma=2.2, #####",
        "gamma=0.45, ....#",
        "threshold=150 contrast=100, ...##",
        "threshold=150, ....#"
    })
    void tone(String settings, String result) {
        assertPixels(settings(settings).apply(greys(60, 80, 120, 140, 200)), result);
    }

    @Test
    void theAutomaticThresholdPartsADimPicture() {
        assertPixels(settings("threshold=auto").apply(greys(10, 14, 50, 12, 55)), "..#.#");
    }

    @ParameterizedTest
    @ValueSource(strings = {"floyd-steinberg", "sierra", "bayer2", "bayer4", "bayer8", "blue-noise"})
    void ditheringKeepsTheMeanLevel(String method) {
        for (int level : new int[] {0, 64, 128, 191, 255}) {
            Bitmap result =
                    settings("dither=" + method).apply(GreyImage.of(128, 128, (x, y) -> 0xFF000000 | level * 0x010101));
            double lit = result.toString().chars().filter(c -> c == '#').count() / (128.0 * 128);
            assertThat(lit).isCloseTo(level / 255.0, org.assertj.core.data.Offset.offset(level % 255 == 0 ? 0 : 0.012));
        }
    }

    /** Worked by hand: along one row, 7/16 of the error moves on, or 1/8 to each of the next two. */
    @Test
    void errorIsDiffusedByThePublishedWeights() {
        assertPixels(settings("dither=floyd-steinberg").apply(greys(100, 100, 100, 100, 100)), ".#..#");
        assertPixels(settings("dither=atkinson").apply(greys(110, 110, 110, 110, 110)), "..#..");
    }

    @Test
    void aSheetIsCutRowByRow() {
        Clip clip = settings("sheet=2x1 delay=40").apply(List.of(drawn("#..#/##..")), note -> {});

        assertThat(clip.frames())
                .extracting(frame -> frame.pixels() + " " + frame.delay())
                .containsExactly("#. 40", ".# 40", "## 40", ".. 40");
    }

    @Test
    void transparencyBecomesAMaskAndStaysOffWhenInverted() {
        int[] pixels = {0xFFFFFFFF, 0xFF000000, 0x00FFFFFF};
        Clip.TimedFrame frame = settings("mask=true invert=true")
                .apply(List.of(GreyImage.of(3, 1, (x, y) -> pixels[x])), note -> {})
                .frames()
                .get(0);

        assertPixels(frame.pixels(), ".#.");
        assertPixels(frame.mask(), "##.");
    }
}
