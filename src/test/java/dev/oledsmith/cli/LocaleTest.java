package dev.oledsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.export.Targets;
import dev.oledsmith.export.font.FontFormats;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.io.Words;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocaleTest {
    @TempDir
    Path folder;

    /** Runs every kind of job in the current folder, and keeps what each one printed. */
    public static final class AllJobs {
        public static void main(String[] args) {
            List<String> jobs = new ArrayList<>(List.of(
                    "new TITLE.oled.json --panel SSD1306-128X64 --template MEDIA-PLAYER",
                    "panels",
                    "panels --json",
                    "check a.json",
                    "check a.json --json",
                    "render a.json --look GLASS -o glass.PNG",
                    "render a.json -o a.BIN",
                    "render a.json --screen MAINN -o a.BIN",
                    "replay trace --panel GDOA0069W --explain -o trace.GIF",
                    "image glass.PNG --size 32x16 --gamma 2.2 --dither SIERRA --fit FILL -o ICON.c",
                    "bridge --bus SPI -o bridge",
                    "--help"));
            Targets.ALL.forEach(
                    target -> jobs.add("export a.json --target " + Words.upper(target.id()) + " -o " + target.id()));
            FontFormats.ALL.forEach(format -> jobs.add(
                    "font smith --range ASCII --name TITLE_in --format " + format.id() + " -o font-" + format.id()));
            Designs.write(
                    Path.of("a.json"),
                    Bundled.text("templates/thermostat.oled.json").replaceFirst("\"name\": \"", "$0Işık İI i °"));
            Designs.write(Path.of("trace"), "78 00 8D 14 AF 81 7F\ndelay 1500\nDATA FF");
            jobs.forEach(job ->
                    Designs.write(Path.of("log", "" + jobs.indexOf(job)), job + Cli.run((Object[]) job.split(" "))));
            Main.main(new String[] {"render", "a.json", "--set", "none=1", "-o", "a.bin"});
        }
    }

    @Test
    void resultsDoNotDependOnLocaleTimeZoneOrEncoding() throws IOException {
        Map<String, String> usual = results("en", "US", "UTC", "UTF-8");

        assertThat(usual).containsKeys("glass.PNG", "ICON.c", "font-u8g2", "trace.GIF", "TITLE.oled.json");
        assertThat(results("tr", "TR", "Pacific/Kiritimati", "ISO-8859-9")).containsExactlyEntriesOf(usual);
        assertThat(results("de", "DE", "Europe/Berlin", "windows-1252")).containsExactlyEntriesOf(usual);
        assertThat(results("ar", "EG", "Africa/Cairo", "US-ASCII")).containsExactlyEntriesOf(usual);
    }

    private Map<String, String> results(String language, String country, String zone, String encoding)
            throws IOException {
        Path place = Files.createDirectory(folder.resolve(language));
        List<String> options = List.of(
                "-Duser.language=" + language,
                "-Duser.country=" + country,
                "-Duser.timezone=" + zone,
                "-Dfile.encoding=" + encoding);
        Outside.Result run = Outside.attempt(
                new ProcessBuilder().directory(place.toFile()), new byte[0], Outside.java(options, AllJobs.class));
        assertThat(run.errors()).contains("unknown value");
        Map<String, String> results = new TreeMap<>(Map.of("stderr", run.errors()));
        try (Stream<Path> files = Files.walk(place)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                results.put(place.relativize(file).toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return results;
    }
}
