package dev.oledsmith.panel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.io.UserFolder;
import dev.oledsmith.io.Words;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.RecordingBus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PanelsTest {
    @TempDir
    Path folder;

    /** The printed bytes, with the corrections that each profile lists as departures. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GDOA0069W | PUMP | AE 00 10 40 B0 81 AF A1 A6 A8 0F C8 D3 00 D5 80 D9 F1 DA 02 DB 20 8D 14
            GDOA0069W | EXTERNAL | AE 00 10 40 B0 81 AF A1 A6 A8 0F C8 D3 00 D5 80 D9 F1 DA 02 DB 20 8D 10
            GDO0084B | PUMP | AE 00 10 40 B0 81 AF A1 A6 A8 0F C8 D3 00 D5 80 D9 F1 DA 02 DB 20 8D 14
            SOG12832B1 | PUMP | AE 00 10 40 B0 81 8F A1 A6 A8 1F C8 D3 00 D5 80 D9 F1 DA 02 DB 40 8D 14
            SOG12832B1 | EXTERNAL | AE 00 10 40 B0 81 8F A1 A6 A8 1F C8 D3 00 D5 80 D9 22 DA 02 DB 40 8D 10
            N042-7240TSWPG01-H16 | PUMP | AE D5 F0 A8 27 D3 00 40 8D 95 20 02 A1 C8 DA 12 AD 30 81 AF D9 1F DB 20 A4 A6 0C 11
            N042-7240TSWPG01-H16 | EXTERNAL | AE D5 F0 A8 27 D3 00 40 8D 10 20 02 A1 C8 DA 12 AD 30 81 AF D9 1F DB 20 A4 A6 0C 11
            OED130-12864YB001-C16 | PUMP | AE 02 10 40 B0 81 FF A1 A6 A8 3F AD 8B 33 C8 D3 00 D5 80 D9 1F DA 12 DB 40
            OED130-12864YB001-C16 | EXTERNAL | AE 02 10 40 B0 81 40 A1 A6 A8 3F AD 8A 33 C8 D3 00 D5 80 D9 D2 DA 12 DB 40
            """)
    void sendsTheDatasheetsInit(String id, Supply supply, String bytes) {
        var bus = new RecordingBus();

        new Driver(PanelSetup.of(Panels.find(id)).withSupply(supply), bus).powerUp();

        assertThat(bus.calls).startsWith("# reset").endsWith("# supply on", "# delay 100", "cmd AF");
        assertThat(bus.calls.get(2)).startsWith("cmd " + bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GDOA0069W", "SOG12832B1", "N042-7240TSWPG01-H16", "OED130-12864YB001-C16"})
    void theInitIsWhatTheDatasheetPrints(String part) throws IOException {
        String printed = Pattern.compile("write\\\\?[_ ]i\\s*\\(\\s*0[xX](\\p{XDigit}{2})")
                .matcher(Files.readString(Outside.shared("datasheets/" + part + ".txt")))
                .results()
                .map(call -> Words.upper(call.group(1)))
                .collect(Collectors.joining(" "));

        for (Profile.Drive drive : Panels.find(part).supplies().values()) {
            String sent = drive.init().toString().replace(",", "");
            String undone = part.equals("SOG12832B1")
                    ? sent.replace("10 40", "10 00").replaceFirst("D9 .. DA 02", "D9 1F DA 00")
                    : sent;
            assertThat(printed).contains(undone + " AF");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "gdoa0069w, 96, 16, 0, 32, 400000",
        "sog12832b1, 128, 32, 0, 0, 400000",
        "gdo0084b, 96, 16, 0, 32, 400000",
        "n042-7240tswpg01-h16, 72, 40, 28, 28, 400000",
        "oed130-12864yb001-c16, 128, 64, 2, 2, 4000000",
        "ssd1306-64x48, 64, 48, 32, 32, 400000",
        "sh1106-128x64, 128, 64, 2, 2, 400000"
    })
    void hasTheRightGeometryAndClock(String id, int width, int height, int upright, int flipped, int clockHz) {
        Profile profile = Panels.find(id);

        assertThat(List.of(
                        profile.width(),
                        profile.height(),
                        profile.wiring().columnOffset(),
                        profile.wiring().flippedColumnOffset()))
                .containsExactly(width, height, upright, flipped);
        assertThat(PanelSetup.of(profile).clockHz()).isEqualTo(clockHz);
    }

    @Test
    void everyProfileIsPrintedAsAFileThatReadsBackTheSame() {
        List<Profile> all = Panels.all(unusable -> {});
        assertThat(all).extracting(Profile::id).containsAll(Bundled.names("panels", ".json"));
        for (Profile profile : all) {
            Path file = Designs.write(
                    folder.resolve("copy.json"),
                    Cli.ok("panels", profile.id(), "--json").out());

            assertThat(Panels.read(file)).isEqualTo(profile.withFile(file));
        }
    }

    @Test
    void theListShowsDeparturesAndBorrowedValues() {
        assertThat(Cli.ok("panels").out())
                .contains("departure: DA 00 is printed", "borrowed: The datasheet prints no init");
    }

    @Test
    void aUsersProfileIsFoundByIdAndTravelsWithTheProject() throws IOException {
        String json = Cli.ok("panels", "ssd1306-64x32", "--json").out().replace("ssd1306-64x32", "My-Panel");
        Path installed = Designs.write(UserFolder.path().resolve("panels/mine.json"), json);
        Path project = folder.resolve("a.oled.json");
        try {
            Cli.ok("new", project, "--panel", "MY-PANEL");
        } finally {
            Files.delete(installed);
        }

        assertThat(ProjectFile.open(project).design().panel().profile().id()).isEqualTo("my-panel");
    }

    @Test
    void aFaultyProfileIsRefusedWithItsLine() {
        String json = Cli.ok("panels", "gdoa0069w", "--json").out();

        Cli.run(
                        "panels",
                        Designs.write(
                                folder.resolve("a.json"), json.replace("\"columnOffset\": 0", "\"columnOffset\": 33")))
                .failsWith(1, "a.json:8:", "0 to 32");
        Cli.run("panels", Designs.write(folder.resolve("b.json"), json.replace("8D 14", "8D")))
                .failsWith(1, "b.json:16:", "ends inside command 8D");
    }
}
