package dev.oledsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.export.Targets;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.font.FontFormats;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserFolder;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Devices;
import dev.oledsmith.testing.Garbler;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.PictureSamples;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Garbled input of every kind ends in a result or a clear error. For a longer run, set {@code oledsmith.fuzzRounds} and
 * {@code oledsmith.fuzzSeed}.
 */
@Timeout(value = 30, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("oledsmith.fuzzRounds", 30);
    private static final String REPLAY = "replay IN --panel gdoa0069w --explain -o OUT.gif";

    private final Garbler garbler = new Garbler(Long.getLong("oledsmith.fuzzSeed", 1));

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheFixturesFiles() {
        UserFolder.list(Designs.EVERYTHING.getParent(), "").stream()
                .filter(Files::isRegularFile)
                .forEach(file ->
                        AtomicFiles.writeUnsynced(folder.resolve(file.getFileName()), InputFiles.bytes(file, 1)));
    }

    @Test
    void projects() {
        fuzzFile(
                "a.json",
                InputFiles.bytes(Designs.EVERYTHING, 1),
                "render IN -o OUT.bin",
                "check IN --json",
                "export IN --target c-driver --force -o OUT");
    }

    @Test
    void projectsWithKeys() {
        fuzzFile(
                "a.json",
                InputFiles.bytes(Devices.RECORDER, 1),
                "play IN --keys select,select,turn:3,select,up,up,select,down,select,record,wait:30000 -o OUT.bin",
                "check IN --json");
    }

    @Test
    void projectsOnTheirWayToEachTarget() {
        for (int round = 0; round < ROUNDS * 2; round++) {
            String template = Templates.names().get(round % Templates.names().size());
            Path file = folder.resolve("a.json");
            AtomicFiles.writeUnsynced(
                    file, garbler.garble(Bundled.bytes("templates/" + template + ProjectFile.SUFFIX)));
            Target target = Targets.ALL.get(round / 3 % Targets.ALL.size());
            endsCleanly(file, "export IN --force --target " + target.id() + " -o OUT" + round);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"texts.csv", "ar.po"})
    void translations(String name) {
        UserFolder.list(Designs.KILN.getParent(), "")
                .forEach(file ->
                        AtomicFiles.writeUnsynced(folder.resolve(file.getFileName()), InputFiles.bytes(file, 1)));
        Path project = folder.resolve(Designs.KILN.getFileName());
        fuzzFile(
                name,
                InputFiles.bytes(folder.resolve(name), 1),
                "render " + project + " --set language=ar -o OUT.bin",
                "texts " + project + " -o IN");
    }

    @Test
    void usersTemplates() {
        fuzzFile(
                "SCREEN.mustache",
                InputFiles.bytes(Path.of("templates/export/xbm/PROJECT_SCREEN.xbm.mustache"), 1),
                "export " + Designs.EVERYTHING + " --target template --template IN --force -o OUT");
    }

    @Test
    void panelProfiles() {
        Designs.write(folder.resolve("trace"), "cmd AF\ndata 01 02");
        fuzzFile(
                "a.json",
                Bundled.bytes("panels/oed130-12864yb001-c16.json"),
                "replay " + folder.resolve("trace") + " --panel IN --after-init --explain --look glass -o OUT.png");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "78 00 8D 14 AF 20 00 21 00 5F 22 00 01 # on\n78 40 FF 81\ndelay 30\ncmd 26 00 00 06 07 00 FF 2F\ndata 01 02\n",
                "0-9 i2c-1: Start\n10-80 i2c-1: Address write: 3C\n80-90 i2c-1: ACK\n90-170 i2c-1: Data write: 00\n180-260 i2c-1: Data write: AF\n270-270 i2c-1: Stop\n",
                "0-1 spi-1: 00\n0-1 spi-1: AF\n1-2 spi-1: FF\n1-2 spi-1: 01\n",
                "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n0.1,0,0x3C,0x00,Write,ACK\n0.2,0,0x3C,0xAF,Write,ACK\n",
                "name,type,start_time,duration,\"mosi\",\"miso\"\n\"SPI\",\"enable\",0.1,0,,\n\"SPI\",\"result\",0.2,0,0xAF,0x00\n",
                "Time [s], Analyzer Name, Decoded Protocol Result\n0.1,I2C,Setup Write to [0x78] + ACK\n0.2,I2C,0x00 + ACK\n0.3,I2C,0xAF + ACK\n"
            })
    void traces(String trace) {
        fuzzFile("trace", trace.getBytes(StandardCharsets.UTF_8), REPLAY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bdf", "u8g2", "gfx", "c", "java", "u8x8", "thingpulse", "lvgl", "micropython", "qmk"})
    void fontsOnTheirWayToEachFormat(String source) {
        Path font = folder.resolve("clean");
        Cli.ok("font", "smith-mono", "--text", "Ag é", "--format", source, "--name", "Clean", "-o", font);
        fuzzFile(
                "a." + FontFormats.named(source).extension(),
                InputFiles.bytes(font, 1),
                FontFormats.ALL.stream()
                        .map(format -> "font IN --format " + format.id() + " -o OUT.h")
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"c", "java", "py", "xbm", "pbm", "png", "gif"})
    void picturesAndArrays(String extension) {
        Path picture = folder.resolve("clean." + extension);
        Cli.ok("image", folder.resolve("ramp.png"), "--size", "16x8", "--dither", "bayer2", "-o", picture);
        fuzzFile("a." + extension, InputFiles.bytes(picture, 1), "image IN -o OUT.bin");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sketch.ino", "leaf.c", "sail.xpm", "plug.svg", "moth.aseprite", "drip.png"})
    void otherProgramsPictures(String name) {
        fuzzFile(name, InputFiles.bytes(Path.of("src/test/resources/pictures", name), 1), "image IN -o OUT.h");
    }

    @Test
    void piskelsWebpsAndReducedJpegs() {
        Outside.shell(
                folder,
                "convert -size 64x48 gradient: a.jpg && convert a.jpg -flip b.jpg && img2webp a.jpg -lossy b.jpg -o a.webp");
        fuzzFile("a.piskel", PictureSamples.piskel("[1]"), "image IN -o OUT.bin");
        for (String name : List.of("a.webp", "a.jpg")) {
            fuzzFile(name, InputFiles.bytes(folder.resolve(name), 1), "image IN --size 2x2 -o OUT.bin");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "font smith --range 32-126,0x400-0x40F,U+20AC --first 65 --cell 8x8 --size 8 --name a --format gfx",
                "image IN --size 16x8 --crop 1,1,4x4 --gamma 2.2 --threshold 99 --rotate 90 --delay 9 --bytes-per-line 8 --format c",
                "image IN --sheet 2x2 --contrast 9 --brightness 9 --name a --format packed-c"
            })
    void options(String line) {
        int firstOption = line.indexOf("--");
        Cli.ok(words(folder.resolve("ramp.png"), line + " -o OUT.h"));
        for (int round = 0; round < ROUNDS; round++) {
            byte[] options = garbler.garble(
                    line.substring(firstOption).replaceAll("(--\\S+) ", "$1=").getBytes(StandardCharsets.UTF_8));
            endsCleanly(
                    folder.resolve("ramp.png"),
                    line.substring(0, firstOption) + "-o OUT.h " + new String(options, StandardCharsets.UTF_8));
        }
    }

    private void fuzzFile(String name, byte[] clean, String... commands) {
        Path file = folder.resolve(name);
        AtomicFiles.writeUnsynced(file, clean);
        Cli.ok(words(file, commands[0]));
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            AtomicFiles.writeUnsynced(file, garbler.garble(clean));
            refused += endsCleanly(file, commands[round % commands.length]) ? 0 : 1;
        }
        assertThat(refused).as("garbled files that were refused").isPositive();
    }

    /** Returns whether it gave a result. The input of a failure is kept. */
    private boolean endsCleanly(Path file, String command) {
        Cli outcome = Cli.run(words(file, command + " --debug"));
        if (outcome.err().matches("(?s).*error: (A fault in Oledsmith|out of memory).*")) {
            Path kept = Path.of("target", "fuzz-" + file.getFileName());
            AtomicFiles.write(kept, InputFiles.bytes(file, 1));
            throw new AssertionError(command + ", with " + kept + "\n" + outcome.err());
        }
        assertThat(outcome.exitCode() == 0 || (outcome.out() + outcome.err()).contains("error"))
                .as(outcome.err())
                .isTrue();
        return outcome.exitCode() == 0;
    }

    private Object[] words(Path input, String command) {
        return Stream.of(command.split(" "))
                .map(word -> word.equals("IN") ? input : word.startsWith("OUT") ? folder.resolve(word) : word)
                .toArray();
    }
}
