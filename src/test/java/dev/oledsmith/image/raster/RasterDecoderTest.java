package dev.oledsmith.image.raster;

import static dev.oledsmith.testing.PictureSamples.apng;
import static dev.oledsmith.testing.PictureSamples.framesWithDelays;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.Setting;
import dev.oledsmith.image.file.ImageDecoder;
import dev.oledsmith.io.UserFolder;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.PictureSamples;
import dev.oledsmith.testing.PictureSamples.ApngPart;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RasterDecoderTest {
    @TempDir
    Path folder;

    @Test
    void anApngsPartsAreBlendedAndDisposedOf() throws IOException {
        byte[] apng = apng(
                "###",
                true,
                new ApngPart(0, 0, "#o#", 5, 0, 0),
                new ApngPart(1, 0, "#.", 10, 2, 1),
                new ApngPart(1, 0, "#.", 0, 1, 0),
                new ApngPart(0, 0, "o", 20, 0, 1));

        assertThat(framesWithDelays(Files.write(folder.resolve("a.png"), apng)))
                .containsExactly("#o# 50", "### 100", "##. 100", "o.. 200");
        Path cut = Files.write(folder.resolve("cut.png"), Arrays.copyOf(apng, apng.length - 30));
        assertThatThrownBy(() -> ImageDecoder.read(cut)).hasMessageContaining("cut short");
    }

    @Test
    void anApngsFallbackIsNoFrame() throws IOException {
        assertThat(framesWithDelays(
                        Files.write(folder.resolve("a.png"), apng("##", false, new ApngPart(0, 0, "o#", 3, 0, 0)))))
                .containsExactly("o# 30");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-lossless", "-lossy -q 95", "-min_size"})
    void anAnimatedWebpHasTheFramesThatLibwebpWasGiven(String options) throws IOException {
        Outside.requireProgram("img2webp");
        List<Bitmap> frames = IntStream.range(0, 4)
                .mapToObj(i -> Bitmap.of(48, 32, (x, y) -> y < 6 || (x / 8 == i + 1 && y / 8 == 2)))
                .toList();
        for (int i = 0; i < frames.size(); i++) {
            String rows = String.join(" ", frames.get(i).rows());
            Files.write(folder.resolve(i + ".png"), PictureSamples.png(i % 2 == 0 ? rows : rows.replace('.', 'o')));
        }
        Outside.shell(folder, "img2webp " + options + " -d 40 0.png 1.png -d 70 2.png 3.png -o a.webp");

        Clip clip = Conversion.DEFAULT.apply(
                ImageDecoder.frames(folder.resolve("a.webp"), Conversion.DEFAULT), remark -> {});

        assertThat(clip.frames()).extracting(Clip.TimedFrame::pixels).isEqualTo(frames);
        assertThat(clip.frames()).extracting(Clip.TimedFrame::delay).containsExactly(40, 40, 70, 70);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-sample 2x2",
                "-sample 2x1 -restart 3B",
                "-sample 1x1 -optimize",
                "-progressive",
                "-grayscale -progressive -restart 1"
            })
    void aReducedJpegHasTheMeansOfLibjpegsBlocks(String options) throws IOException {
        Outside.shell(
                folder, "convert -seed 1 -size 203x101 plasma:gray30-gray60 ppm:- | cjpeg " + options + " >a.jpg");
        byte[] means = Outside.shell(folder, "djpeg -grayscale -scale 1/8 a.jpg | tail -c " + 26 * 13);
        byte[] jpeg = Files.readAllBytes(folder.resolve("a.jpg"));
        Conversion small = Conversion.DEFAULT.with(Setting.SIZE, "8x4");

        GreyImage reduced = JpegDecoder.reduced(jpeg, small).orElseThrow();

        assertThat(reduced.width() + "x" + reduced.height()).isEqualTo("203x101");
        assertThat(IntStream.range(0, means.length)
                        .map(i -> reduced.brightness(i % 26 * 8, i / 26 * 8) - (means[i] & 0xFF)))
                .containsOnly(0);
        assertThat(JpegDecoder.reduced(jpeg, small.with(Setting.SIZE, "16x8"))).isEmpty();
        assertThat(JpegDecoder.reduced(Arrays.copyOf(jpeg, jpeg.length - 200), small))
                .isEmpty();
    }

    @Test
    void aReducedPhotographIsTurnedUprightAndScaledLikeTheWholeOne() {
        Conversion small = Conversion.DEFAULT.with(Setting.SIZE, "12x16").with(Setting.THRESHOLD, "100");
        assertThat(UserFolder.list(Outside.shared("corpus/exif"), ".jpg"))
                .isNotEmpty()
                .allSatisfy(file -> {
                    Bitmap whole = small.apply(ImageDecoder.frames(file, small).get(0));
                    Bitmap quick = small.apply(
                            JpegDecoder.reduced(Files.readAllBytes(file), small).orElseThrow());

                    assertThat(whole.litCount()).isBetween(20, 172);
                    assertThat(Bitmap.of(12, 16, (x, y) -> whole.isLit(x, y) != quick.isLit(x, y))
                                    .litCount())
                            .isLessThan(6);
                });
    }
}
