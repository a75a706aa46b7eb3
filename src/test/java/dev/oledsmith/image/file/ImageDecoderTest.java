package dev.oledsmith.image.file;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.image.Setting;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.UserFolder;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.Pictures;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Properties;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
                            Outside.shell(
                                    folder,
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
    void everyBmpOfTheSuiteHasImageMagicksValues() throws IOException {
        List<Path> files = UserFolder.list(Outside.shared("corpus/bmp"), ".bmp");
        assertThat(files)
                .hasSize(23)
                .allSatisfy(file -> assertThat(
                                difference(ImageDecoder.read(file), rgba(file)).getMax())
                        .as("%s", file)
                        .isLessThanOrEqualTo(2));
    }

    @Test
    void everyExifOrientationIsTurnedUpright() throws IOException {
        assertThat(UserFolder.list(Outside.shared("corpus/exif"), ".jpg"))
                .hasSize(5)
                .allSatisfy(file -> {
                    GreyImage image = ImageDecoder.read(file);
                    assertThat(image.height()).isGreaterThan(image.width());
                    assertThat(difference(image, rgba(file)).getAverage())
                            .as("%s", file)
                            .isLessThan(1);
                });
    }

    @Test
    void everyGifOfTheSuiteHasItsFramesAndDelays() throws IOException {
        assertThat(UserFolder.list(Outside.shared("corpus/gif"), ".conf"))
                .hasSizeGreaterThan(20)
                .allSatisfy(conf -> {
                    List<String> sections = Pattern.compile("\\[frame")
                            .splitAsStream(Files.readString(conf))
                            .skip(1)
                            .toList();
                    List<GreyImage> frames = ImageDecoder.frames(
                            conf.resolveSibling(InputFiles.stem(conf) + ".gif"), Conversion.DEFAULT);
                    assertThat(frames).as("%s", conf).hasSameSizeAs(sections);
                    for (int i = 0; i < frames.size(); i++) {
                        var section = new Properties();
                        section.load(new StringReader(sections.get(i)));
                        byte[] wanted = Files.readAllBytes(conf.resolveSibling(section.getProperty("pixels")));
                        assertThat(difference(frames.get(i), wanted).getMax())
                                .as("%s, frame %d", conf, i)
                                .isLessThanOrEqualTo(1);
                        int delay = Integer.parseInt(section.getProperty("delay", "0"));
                        assertThat(frames.get(i).delay()).isEqualTo(delay == 0 ? 100 : 10 * delay);
                    }
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-define webp:lossless=true webp",
                "-quality 95 webp",
                "-compress lzw tiff",
                "-compress group4 tiff",
                "ico",
                "pbm",
                "-compress none pbm",
                "pgm",
                "-compress none ppm",
                "-depth 16 ppm",
                "jpeg",
                "-type TrueColor -interlace plane jpeg",
                "-colorspace CMYK jpeg",
                "-negate xbm"
            })
    void otherProgramsFilesAreKnownByTheirContent(String options) throws IOException {
        Bitmap picture = Bitmap.of(37, 21, (x, y) -> x < 5 || (y > 12 && x < 30));
        Files.write(folder.resolve("in.png"), ImageEncoder.encode(picture, "png"));
        Outside.requireProgram("convert");
        Outside.shell(folder, "convert in.png " + options + ":misnamed.gif");

        assertThat(Conversion.DEFAULT.apply(ImageDecoder.read(folder.resolve("misnamed.gif"))))
                .isEqualTo(picture);
    }

    @Test
    void anSvgIsDrawnAtTheWantedSize() {
        Path svg = Designs.write(
                folder.resolve("a.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 1'><path d='M0 0h.5v.5h1v.5H0z'/></svg>");
        Conversion conversion = Conversion.DEFAULT.with(Setting.SIZE, "4x2");

        assertPixels(conversion.apply(ImageDecoder.frames(svg, conversion).get(0)), "#...\n###.");
    }

    @Test
    void anSvgReachesForNothingElse() throws IOException {
        var requests = new AtomicInteger();
        byte[] white = ImageEncoder.encode(Bitmap.of(2, 1, (x, y) -> true), "png");
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            String url = "http://localhost:" + server.getAddress().getPort() + "/a.png";
            Function<Object, Bitmap> linking = link -> Conversion.DEFAULT.apply(ImageDecoder.read(Designs.write(
                    folder.resolve("a.svg"),
                    "<!DOCTYPE svg SYSTEM '" + url
                            + "'><svg xmlns='http://www.w3.org/2000/svg' width='2' height='1'><image width='2' height='1' href='"
                            + link + "'/></svg>")));

            assertPixels(
                    linking.apply("data:image/png;base64," + Base64.getEncoder().encodeToString(white)), "##");
            assertPixels(
                    linking.apply(
                            Files.write(folder.resolve("white.png"), white).toUri()),
                    "..");
            assertPixels(linking.apply(url), "..");
            assertThat(requests).hasValue(0);
        } finally {
            server.stop(0);
        }
    }

    private byte[] rgba(Path file) {
        return Outside.run(folder, "convert", file, "-auto-orient", "-depth", 8, "rgba:-");
    }

    /** Compares luma over black. */
    private static DoubleSummaryStatistics difference(GreyImage image, byte[] rgba) {
        assertThat(rgba.length).isEqualTo(4 * image.width() * image.height());
        IntUnaryOperator at = i -> rgba[i] & 0xFF;
        return IntStream.range(0, rgba.length / 4)
                .mapToDouble(i -> Math.abs((0.299 * at.applyAsInt(4 * i)
                                        + 0.587 * at.applyAsInt(4 * i + 1)
                                        + 0.114 * at.applyAsInt(4 * i + 2))
                                * at.applyAsInt(4 * i + 3)
                                / 255
                        - image.brightness(i % image.width(), i / image.width())))
                .summaryStatistics();
    }

    @Test
    void aGifThatLacksPartOfItsLastFrameIsRefused() throws IOException {
        Outside.run(folder, "convert", "-size", "8x8", "-delay", 5, "xc:white", "xc:black", "two.gif");
        byte[] gif = Files.readAllBytes(folder.resolve("two.gif"));
        Path cut = Files.write(folder.resolve("cut.gif"), Arrays.copyOf(gif, gif.length - 4));

        assertThatThrownBy(() -> ImageDecoder.read(cut)).hasMessageContainingAll("cut.gif", "cut short");
        assertThat(ImageDecoder.frames(Files.write(cut, Arrays.copyOf(gif, gif.length - 1)), Conversion.DEFAULT))
                .hasSize(2);
    }

    @Test
    void theThresholdItselfIsLit() {
        var ramp = GreyImage.of(3, 1, (x, y) -> 0xFF000000 | (127 + x) * 0x010101);

        assertPixels(Conversion.DEFAULT.apply(ramp), ".##");
        assertPixels(
                Conversion.DEFAULT
                        .with(Setting.THRESHOLD, "129")
                        .with(Setting.INVERT, "true")
                        .apply(ramp),
                "##.");
    }

    @Test
    void aDarkIconIsReadByItsAlpha() {
        var icon = GreyImage.of(3, 1, (x, y) -> x == 1 ? 0xFF000000 : 0x00FFFFFF);

        assertPixels(Conversion.DEFAULT.apply(icon), ".#.");
        assertPixels(Conversion.DEFAULT.with(Setting.FROM, "luma").apply(icon), "...");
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
