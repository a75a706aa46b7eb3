package dev.oledsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.io.Json;
import dev.oledsmith.io.JsonReader;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    @Test
    void theCommandPlacesProblemsAndFailsOnWarningsOnlyIfStrict(@TempDir Path folder) {
        Path file = Designs.write(
                folder.resolve("a.oled.json"),
                Designs.text("", "{type: 'rect', name: 'frame', x: 1, y: 0, width: 128, height: 8}"));
        Cli strict = Cli.run("check", file, "--strict", "--json");
        Json problem =
                JsonReader.parse(strict.out(), "out").get("problems").items().get(0);

        assertThat(Cli.ok("check", file).out())
                .contains(
                        "a.oled.json:3:1: warning: main > \"frame\": it lies partly outside",
                        "[off-panel]",
                        "no data",
                        "1,024 bytes as page arrays");
        assertThat(strict.exitCode()).isOne();
        assertThat(Stream.of("severity", "check", "screen", "element")
                        .map(key -> problem.get(key).asText()))
                .containsExactly("warning", "off-panel", "main", "frame");
        Designs.write(file, Designs.text("", "{type: 'image', x: 0, y: 0, image: 'gone'}"));
        assertThat(Cli.run("check", file).exitCode()).isOne();
    }

    @Test
    void theHeatMapIsHotWhereAPixelStaysLit(@TempDir Path folder) throws IOException {
        Path project = Designs.write(
                folder.resolve("a.oled.json"), Designs.text("", "{type: 'rect', x: 5, y: 5, width: 1, height: 1}"));

        Cli.ok("check", project, "--heat-map", folder.resolve("a.png"));

        // Eight pixels for each of the panel's, and a border of three of those.
        BufferedImage map = ImageIO.read(folder.resolve("a.png").toFile());
        assertThat(map.getRGB(8 * 8 + 3, 8 * 8 + 3) >> 16 & 0xFF).isGreaterThan(240);
        assertThat(map.getRGB(20 * 8 + 3, 8 * 8 + 3) >> 16 & 0xFF).isLessThan(40);
    }
}
