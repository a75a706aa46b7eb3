package dev.oledsmith.studio.pointer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.testing.Designs;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class DialogsPointerTest extends PointerDriver {
    @Test
    void anImageIsExportedUnderTheNameTyped() {
        open(Designs.of("images: {dot: {rows: ['#']}},", "{type: 'image', x: 3, y: 3, image: 'dot'}"));
        Path file = folder.resolve("dot.h");
        chosenFiles.add(file);
        click(3, 3);
        click(labelled("_Image"));
        click(labelled("Export Image…"));
        click("#name");
        keys("Ctrl+A");
        write("lamp");
        screenshot("image-export");
        answer("Export…");

        await("the file", () -> Files.exists(file));
        assertThat(file).content().contains("lamp", "PROGMEM");
    }
}
