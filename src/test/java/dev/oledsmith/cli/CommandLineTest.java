package dev.oledsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.ManualPage;
import dev.oledsmith.testing.Outside;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
    private static final Path THERMOSTAT = Path.of("templates/thermostat.oled.json");

    @TempDir
    Path folder;

    @Test
    void newMakesAProjectAndNeverReplacesOne() {
        Path file = folder.resolve("my gauge.oled.json");

        Cli.ok("new", file, "--panel", "SSD1306-72x40", "--template", "battery-gauge");
        Cli.run("new", file, "--panel", "gdo0084b").failsWith(1, "this file exists");

        Design design = ProjectFile.open(file).design();
        assertThat(design.name()).isEqualTo("my gauge");
        assertThat(design.panel().profile().id()).isEqualTo("ssd1306-72x40");
        assertThat(Designs.frame(design)).isEqualTo(Designs.frame(Templates.named("battery-gauge")));
    }

    @Test
    void numbersMayBeInQuotes() {
        assertThat(Designs.of("{type: 'rect', x: '-1', y: +2, width: '30', height: '4.0'}"))
                .isEqualTo(Designs.of("{type: 'rect', x: -1, y: 2, width: 30, height: 4}"));
        assertThatThrownBy(() -> Designs.of("{type: 'rect', x: '010', y: 2, width: 3, height: 4}"))
                .hasMessageContaining("a whole number");
    }

    @Test
    void wrongUsageExitsWithTwo() {
        Cli.run("render", THERMOSTAT).failsWith(2, "--output", "oledsmith render --help");
        Cli.run("render", THERMOSTAT, "-o", folder.resolve("a.jpg")).failsWith(2, ".png, .pbm, .bin or .gif");
        Cli.run("rendr", THERMOSTAT, "-o", "a.png").failsWith(2, "Did you mean \"render\"?");
        Cli.run("panles").failsWith(2, "Did you mean \"panels\"?");
        Cli.run("export", THERMOSTAT, "--target", "jav", "-o", folder).failsWith(2, "Did you mean \"java\"?");
    }

    @Test
    void badInputExitsWithOne() {
        Path out = folder.resolve("a.png");

        Cli.run("new", folder.resolve("a.oled.json"), "--panel", "ssd1306-128x46")
                .failsWith(1, "Did you mean");
        Cli.run("render", THERMOSTAT, "--screen", "manu", "-o", out)
                .failsWith(1, "thermostat.oled.json", "Did you mean \"menu\"?");
        Cli.run("render", THERMOSTAT, "--set", "target=31", "-o", out).failsWith(1, "--set target", "5 to 30");
        Cli.run("render", THERMOSTAT, "--set", "targt=9", "-o", out).failsWith(1, "Did you mean \"target\"?");
        assertThat(folder).isEmptyDirectory();
        assertThat(Cli.run("render", "absent.json", "-o", out, "--debug").err()).contains("\tat dev.oledsmith");
    }

    @Test
    void resultsThatDoNotFitTheDiskAreAFailureButAClosedPipeIsNot() {
        Outside.requireLinux();

        ManualPage.run(folder, "ulimit -f 4; oledsmith panels --json >all 2>full; [ $? = 1 ]");
        ManualPage.run(folder, "oledsmith panels --json 2>closed | true");

        assertThat(folder.resolve("full")).content().contains("could not all be written");
        assertThat(folder.resolve("closed")).isEmptyFile();
    }

    @Test
    void anSvgIsConvertedWhateverDisplayIsNamed() {
        Path svg = Designs.write(
                folder.resolve("a.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' width='8' height='8'><rect width='4' height='8'/></svg>");
        var builder = new ProcessBuilder();
        builder.environment().put("DISPLAY", "unusable");

        Outside.Result result = Outside.attempt(
                builder, new byte[0], Outside.java(Main.class, "image", svg, "-o", folder.resolve("a.pbm")));

        assertThat(result.exitCode()).as(result.errors()).isZero();
        assertThat(folder.resolve("a.pbm")).isNotEmptyFile();
    }

    @Test
    void withNoFontAnSvgsTextNamesTheCure() {
        Outside.requireLinux();
        Path svg = Designs.write(
                folder.resolve("a.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' width='8' height='8'><text y='8'>a</text></svg>");
        Path noFonts = Designs.write(folder.resolve("fonts.conf"), "<fontconfig/>");
        var builder = new ProcessBuilder();
        builder.environment().put("FONTCONFIG_FILE", noFonts.toString());
        Object[] command =
                Outside.java(List.of("-Duser.home=" + folder), Main.class, "image", svg, "-o", folder.resolve("a.pbm"));

        Outside.Result result = Outside.attempt(builder, new byte[0], command);

        new Cli(result.exitCode(), result.text(), result.errors()).failsWith(1, "a.svg", "Install fontconfig");
    }

    @Test
    void withNoDisplayTheDesignerNamesTheCure() {
        Outside.requireLinux();
        var builder = new ProcessBuilder();
        builder.environment().remove("DISPLAY");

        Outside.Result result = Outside.attempt(builder, new byte[0], Outside.java(Main.class));

        new Cli(result.exitCode(), result.text(), result.errors()).failsWith(1, "needs a display", "ssh -X");
    }
}
