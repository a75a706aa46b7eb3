package dev.oledsmith.image;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.UserFolder;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.Pictures;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImageDecoderTest {
    @TempDir
    Path folder;

    @Test
    void everyPngOfTheSuiteHasNetpbmsValues() throws IOException {
        List<Path> files = UserFolder.list(Outside.shared("corpus/png"), ".png");
        assertThat(files).hasSizeGreaterThan(150);
        List<String> wrong = new ArrayList<>();
        for (Path file : files) {
            if (file.getFileName().toString().matches("tb..2c.*")) {
                // netpbm ignores the transparent colour of an RGB picture. In these, it surrounds the subject.
                assertThat(ImageDecoder.read(file).alpha(0, 0)).isZero();
                continue;
            }
            // Plain text, at 8 bits, composed over black.
            String[] words = new String(
                            Outside.run(
                                    folder,
                                    "sh",
                                    "-c",
                                    "pngtopam -mix -background=black \"$0\" | pamdepth 255 | ppmtoppm | pnmtoplainpnm",
                                    file),
                            UTF_8)
                    .strip()
                    .split("\\s+");
            GreyImage image = ImageDecoder.read(file);
            int[] rgb = Stream.of(words).skip(4).mapToInt(Integer::parseInt).toArray();
            // netpbm drops the bits that an sBIT chunk calls insignificant.
            int slack = file.getFileName().toString().startsWith("cs") ? 8 : 2;
            boolean right = IntStream.range(0, image.width() * image.height()).allMatch(i -> {
                double luma = 0.299 * rgb[3 * i] + 0.587 * rgb[3 * i + 1] + 0.114 * rgb[3 * i + 2];
                return Math.abs(luma - image.brightness(i % image.width(), i / image.width())) <= slack;
            });
            if (!right) {
                wrong.add(file.getFileName().toString());
            }
        }
        assertThat(wrong).isEmpty();
    }

    @Test
    void theThresholdItselfIsLit() {
        var ramp = new GreyImage(3, 1, (x, y) -> 0xFF000000 | (127 + x) * 0x010101);

        assertPixels(Conversion.DEFAULT.apply(ramp), ".##");
        assertPixels(new Conversion(Conversion.Channel.AUTO, 129, true).apply(ramp), "##.");
    }

    @Test
    void aDarkIconIsReadByItsAlpha() {
        var icon = new GreyImage(3, 1, (x, y) -> x == 1 ? 0xFF000000 : 0x00FFFFFF);

        assertPixels(Conversion.DEFAULT.apply(icon), ".#.");
        assertPixels(new Conversion(Conversion.Channel.LUMA, 128, false).apply(icon), "...");
    }

    @Test
    void damagedAndHugePicturesAreRefused() throws IOException {
        byte[] png = ImageEncoder.encode(Pictures.noise(new Box(0, 0, 64, 64), new Random(1)), "png");
        Path cut = Files.write(folder.resolve("cut.png"), Arrays.copyOf(png, 200));
        Path huge = Files.write(
                folder.resolve("huge.png"),
                ByteBuffer.wrap(png).putInt(16, 50_000).putInt(20, 5000).array());

        assertThatThrownBy(() -> ImageDecoder.read(cut))
                .isInstanceOf(UserException.class)
                .hasMessageContainingAll("cut.png", "damaged");
        assertThatThrownBy(() -> ImageDecoder.read(huge))
                .isInstanceOf(UserException.class)
                .hasMessageContainingAll("50000x5000", "limit");
    }
}
