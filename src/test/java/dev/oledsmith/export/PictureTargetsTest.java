package dev.oledsmith.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.io.UserFolder;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.Designs;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Decodes each picture target's bytes by the rule that its library documents. */
class PictureTargetsTest {
    /** The test vector of 10x10 pixels, with (0, 0), (1, 0), (9, 0) and (0, 9) lit. */
    private static final Bitmap VECTOR =
            Bitmap.of(10, 10, (x, y) -> (y == 0 && (x < 2 || x == 9)) || (x == 0 && y == 9));

    private static final String DARK = "00".repeat(16);

    @TempDir
    Path folder;

    private Design design = turned(Templates.named("thermostat"), 90);

    @Test
    void thingPulseGetsXbm() throws IOException {
        Corpus.export(design, "thingpulse", folder);

        assertThat(hex(array("demo.h", "demo_image_vector"))).isEqualTo("0302" + DARK + "0100");
        assertThat(Layout.ROW_LSB.unpack(array("demo.h", "demo_screen_home"), 128, 64))
                .isEqualTo(upright());
    }

    @Test
    void qmkGetsPagesAsDrawnAndTurnsThemItself() throws IOException {
        Corpus.export(design, "qmk", folder);

        assertThat(hex(array("demo.h", "demo_image_vector")))
                .isEqualTo("0101" + "00".repeat(7) + "0102" + "00".repeat(9));
        assertThat(Layout.PAGE.unpack(array("demo.h", "demo_screen_home"), 64, 128))
                .isEqualTo(Designs.frame(design));
        assertThat(folder.resolve("demo.h")).content().contains("DEMO_ROTATION OLED_ROTATION_270");
        assertThat(folder.resolve("demo_config.h")).content().contains("#define OLED_DISPLAY_128X64");
    }

    @Test
    void lvglGetsAPaletteAndRows() throws IOException {
        Corpus.export(design, "lvgl", folder);

        assertThat(hex(bytesAfter("demo.c", "bytes_of_image_vector[]"))).isEqualTo("c040" + DARK + "8000");
        assertThat(Layout.ROW_MSB.unpack(bytesAfter("demo.c", "bytes_of_screen_home[]"), 128, 64))
                .isEqualTo(upright());
        assertThat(folder.resolve("demo.c")).content().contains("IMAGE(bytes_of_image_vector, 10, 10, 2)");
        assertThat(folder.resolve("demo_font_smith_text_12.c"))
                .content()
                .contains("const lv_font_t demo_font_smith_text_12 =");
    }

    @ParameterizedTest
    @CsvSource({
        "-DZEPHYR, 000000ffffffffff",
        "-DESP_PLATFORM, ffffffff000000ff",
        "-DCONFIG_ZMK_DISPLAY, ffffffff000000ff",
        "-DESP_PLATFORM -DARDUINO, 000000ffffffffff",
        "-DESP_PLATFORM -DOLEDSMITH_LVGL_LIGHTS_BLACK=0, 000000ffffffffff"
    })
    void lvglsPaletteLightsTheColourThatThePortDoes(String macros, String palette) throws IOException {
        Corpus.export(design, "lvgl", folder);
        Stream.of("lvgl.h", "lvgl/lvgl.h").forEach(header -> Designs.write(folder.resolve(header), ""));

        Compilers.strict(folder, Compilers.C99, "-E", "-P", "-I.", List.of(macros.split(" ")), "demo.c", "-o", "seen");

        assertThat(hex(bytesAfter("seen", "bytes_of_image_vector[]"))).startsWith(palette + "c040");
    }

    @Test
    void qmksSettingsReplaceThoseOfTheKeyboard() {
        Corpus.export(design, "qmk", folder);
        Designs.write(folder.resolve("main.c"), """
                #define OLED_DISPLAY_128X64 1
                #define OLED_DISPLAY_ADDRESS 0x3D
                #define OLED_COLUMN_OFFSET 9
                #define OLED_COM_PINS COM_PINS_SEQ
                #define OLED_BRIGHTNESS 1
                #include "demo_config.h"
                #include <stdio.h>
                int main(void) { printf("%d %d", OLED_DISPLAY_ADDRESS, OLED_BRIGHTNESS); return 0; }
                """);

        assertThat(Compilers.runC(folder, Compilers.C99))
                .asString()
                .isEqualTo("60 " + design.panel().init().contrast());
    }

    @Test
    void rustGetsRows() throws IOException {
        Corpus.export(design, "embedded-graphics", folder);

        assertThat(hex(bytesAfter("demo.rs", "const VECTOR"))).isEqualTo("c040" + DARK + "8000");
        assertThat(Layout.ROW_MSB.unpack(bytesAfter("demo.rs", "const HOME"), 128, 64))
                .isEqualTo(upright());
    }

    @Test
    void espHomeGetsEveryFileThatItsPackageNames() throws IOException {
        Corpus.export(design, "esphome", folder);
        BufferedImage home = ImageIO.read(folder.resolve("demo_screen_home.png").toFile());
        List<Path> named = Pattern.compile("file: \"\\$demo_folder/(.*)\"")
                .matcher(Files.readString(folder.resolve("demo.yaml")))
                .results()
                .map(file -> folder.resolve(file.group(1)))
                .toList();

        assertThat(Bitmap.of(64, 128, (x, y) -> home.getRGB(x, y) == -1)).isEqualTo(Designs.frame(design));
        assertThat(named)
                .contains(folder.resolve("demo_font_smith_text_12.bdf"), folder.resolve("demo_image_vector.png"))
                .allMatch(Files::exists);
        assertThat(Files.readString(folder.resolve("demo.yaml"))
                        .replaceAll("(?s).*\nimage:|\nfont:.*", "")
                        .lines())
                .filteredOn(line -> line.startsWith("  - "))
                .containsOnly("  - platform: file");
        assertThat(folder.resolve("demo_example.yaml")).content().contains("model: \"SSD1306 128x64\"", "rotation: 90");
    }

    @ParameterizedTest
    @ValueSource(strings = {"thingpulse", "qmk", "lvgl", "esphome", "embedded-graphics", "c", "java", "bin"})
    void whatIsFrozenIsSaidAndNoNameReachesAPath(String target) {
        Output output = Corpus.export(Corpus.awkward(), target, folder.resolve("out"));

        assertThat(String.join(" ", output.caveats()))
                .contains("each value at its sample: mode, int", "marquees stand still");
        assertThat(output.files())
                .extracting(OutputFile::path)
                .doesNotHaveDuplicates()
                .allMatch(path -> path.matches("\\w+\\.\\w+"));
    }

    @Test
    void awkwardNamesCompileForThingPulse() {
        Corpus.export(Corpus.awkward(), "thingpulse", folder);
        Designs.write(
                folder.resolve("main.c"),
                "#include <stdio.h>\n#include \"u8g2_ui.h\"\nint main(void) { fwrite(u8g2_ui_screen_class, 1, 1024, stdout); return 0; }\n");

        assertThat(Compilers.runC(folder, Compilers.C99))
                .isEqualTo(Layout.ROW_LSB.pack(Designs.frame(Corpus.awkward())));
    }

    @Test
    void whatALibraryCannotDoIsSaid() {
        Design tiny = design.withPanel(PanelSetup.of(Panels.find("ssd1306-72x40")));
        Design external = design.withPanel(design.panel().withSupply(Supply.EXTERNAL));

        assertThat(Corpus.export(tiny, "thingpulse", folder).caveats())
                .anyMatch(said -> said.contains("no ThingPulse set-up for a 72x40"));
        assertThat(UserFolder.list(folder, ".ino")).isEmpty();
        assertThat(Corpus.export(external, "qmk", folder).caveats()).anyMatch(said -> said.contains("external supply"));
        assertThat(Corpus.export(Corpus.pastTheLibrariesLimits(), "thingpulse", folder)
                        .caveats())
                .anyMatch(said -> said.contains("\"dejavu-sans\" is left out"));
    }

    private static Design turned(Design design, int degrees) {
        return design.withName("demo")
                .withPanel(design.panel().withRotation(Rotation.ofDegrees(degrees)))
                .withLibrary(design.library().withImage("vector", new ImageAsset.Drawn(VECTOR)));
    }

    private Bitmap upright() {
        return design.panel().onGlass(Designs.frame(design));
    }

    private byte[] array(String file, String name) throws IOException {
        return bytesAfter(file, name + "[");
    }

    private byte[] bytesAfter(String file, String mark) throws IOException {
        String source = Files.readString(folder.resolve(file));
        Matcher run = Pattern.compile("(?:0x..[,\\s]+)++").matcher(source);
        assertThat(run.find(source.indexOf(mark))).isTrue();
        return HexFormat.of().parseHex(run.group().replaceAll("0x|[,\\s]", ""));
    }

    private static String hex(byte[] bytes) {
        return HexFormat.of().formatHex(bytes);
    }
}
