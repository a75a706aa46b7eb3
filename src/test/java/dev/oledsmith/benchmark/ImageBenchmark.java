package dev.oledsmith.benchmark;

import dev.oledsmith.testing.Outside;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;

/** Measures picture conversion as whole processes, beside netpbm. */
public final class ImageBenchmark {
    private ImageBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "benchmark");
        for (int i = 0; i < 5000; i++) {
            int phase = 7 * i;
            write(
                    folder.resolve((i < 500 ? "a" : "b") + i + ".png"),
                    BufferedImage.TYPE_BYTE_GRAY,
                    128,
                    64,
                    (x, y) -> (2 * x + y * y / 16 + phase) % 256);
        }
        var grain = new Random(1);
        write(
                folder.resolve("photo.jpg"),
                BufferedImage.TYPE_3BYTE_BGR,
                6000,
                4000,
                (x, y) -> (x / 30 + y / 20 + grain.nextInt(24)) % 256);
        Map<String, Object[]> commands = new LinkedHashMap<>();
        BiConsumer<String, String> add = (name, line) -> commands.put(name, new Object[] {"sh", "-c", line, folder});
        String toXbm = " --dither floyd-steinberg --format xbm -o $0/out";
        add.accept("500 PNGs to dithered XBM", "./oledsmith image $0/a*.png" + toXbm);
        add.accept(
                "Peer: a netpbm loop, the same",
                "for f in $0/a*.png; do pngtopam $f | pamditherbw -floyd | pamtopnm | pbmtoxbm >$f.xbm; done");
        add.accept("5,000 PNGs", "./oledsmith image $0/*.png" + toXbm);
        Outside.run(folder, "jpegtran", "-progressive", "-outfile", "progressive.jpg", "photo.jpg");
        for (String name : List.of("photo.jpg", "progressive.jpg")) {
            add.accept("24 megapixels to 128x64, " + name, "./oledsmith image $0/" + name + " --size 128x64" + toXbm);
            add.accept(
                    "Peer: netpbm, " + name,
                    "jpegtopnm $0/" + name
                            + " | pamscale -xyfit 128 64 | ppmtopgm | pamditherbw -floyd | pamtopnm | pbmtoxbm");
        }
        Processes.compare(folder, commands, 5);
    }

    private static void write(Path file, int type, int width, int height, IntBinaryOperator level) throws IOException {
        var image = new BufferedImage(width, height, type);
        int bands = image.getRaster().getNumBands();
        for (int i = 0; i < width * height * bands; i++) {
            image.getRaster()
                    .setSample(
                            i / bands % width,
                            i / bands / width,
                            i % bands,
                            level.applyAsInt(i / bands % width, i / bands / width));
        }
        ImageIO.write(image, bands == 1 ? "png" : "jpeg", file.toFile());
    }
}
