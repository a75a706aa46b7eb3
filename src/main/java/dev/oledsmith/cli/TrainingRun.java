package dev.oledsmith.cli;

import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.studio.StudioLauncher;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Does the usual jobs once, in the scratch folder named. The build runs it to learn which classes and lambdas belong in
 * the JVM's class archive.
 */
public final class TrainingRun {
    private static final List<String> JOBS = List.of(
            "new @a.oled.json --panel ssd1306-128x64 --template thermostat",
            "render @a.oled.json -o @a.png",
            "render @a.oled.json -o @a.bin",
            "play @a.oled.json --keys select,down,wait:500",
            "check @a.oled.json",
            "export @a.oled.json --target c -o @c",
            "export @a.oled.json --target arduino -o @sketch",
            "font smith --format bdf -o @a.bdf",
            "font @a.bdf --format u8g2 -o @a.h",
            "font dejavu-sans --size 8 --range ascii --format lvgl -o @a.c",
            "image @a.png --size 32x16 --dither floyd-steinberg -o @a.xbm",
            "render @b.oled.json --set n=2 -o @b.png",
            "--version",
            "--help");
    private static final String PROJECT_WITH_FILES = """
            {format: 1, panel: "ssd1306-128x64", fonts: {f: {source: "a.bdf"}},
             images: {i: {rows: ["#."]}, j: {source: "a.png"}}, values: {n: {type: "int", min: 0, max: 9, sample: 1}},
             screens: [{name: "s", elements: [
               {type: "text", x: 0, y: 0, font: "f", text: "{n}"}, {type: "bar", x: 0, y: 9, width: 9, height: 2, value: "n"},
               {type: "image", x: 0, y: 20, image: "i"}, {type: "image", x: 0, y: 0, image: "j"}]}]}
            """;

    private TrainingRun() {}

    public static void main(String[] args) {
        Path folder = Path.of(args[0]);
        var log = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        AtomicFiles.write(folder.resolve("b.oled.json"), PROJECT_WITH_FILES.getBytes(StandardCharsets.UTF_8));
        for (String job : JOBS) {
            String[] words = Stream.of(job.split(" "))
                    .map(word -> word.startsWith("@")
                            ? folder.resolve(word.substring(1)).toString()
                            : word)
                    .toArray(String[]::new);
            Main.execute(log, log, words);
        }
        StudioLauncher.train(folder.resolve("a.oled.json"));
        System.exit(0);
    }
}
