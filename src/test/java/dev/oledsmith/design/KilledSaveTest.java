package dev.oledsmith.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class KilledSaveTest {
    private static final int KILLS = Integer.getInteger("oledsmith.kills", 5);

    @TempDir
    Path folder;

    /** Saves two projects in turn over the file named, for as long as it lives. */
    public static final class Saver {
        public static void main(String[] args) {
            List<Design> designs = designs();
            for (int i = 0; i < 100_000; i++) {
                ProjectFile.save(designs.get(i % 2), Path.of(args[0]));
                System.out.println();
            }
        }
    }

    /** Long texts make the file large and quick to build, so that much of the saver's time goes into writing it. */
    private static List<Design> designs() {
        return Stream.of("old", "new")
                .map(word -> Designs.of(("{type: 'text', x: 0, y: 0, text: '" + word.repeat(3000) + "'},").repeat(100)))
                .toList();
    }

    /** Each look at the file while the saver runs sees what a kill at that moment would leave. */
    @Test
    @Timeout(value = 30, unit = TimeUnit.MINUTES)
    void theProjectIsAlwaysTheOldOneOrTheNewOne() throws IOException, InterruptedException {
        Outside.requirePosix();
        Path file = folder.resolve("a.oled.json");
        List<String> whole = designs().stream().map(ProjectFile::text).toList();
        var random = new Random(3);
        for (int kill = 0; kill < KILLS; kill++) {
            Process saver = new ProcessBuilder(Stream.of(Outside.java(Saver.class, file))
                            .map(Object::toString)
                            .toList())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try {
                assertThat(saver.getInputStream().read())
                        .as("the first save ends")
                        .isNotNegative();
                for (int looks = 100 + random.nextInt(200); looks > 0; looks--) {
                    assertThat(whole.contains(Files.readString(file)))
                            .as("whole during a save")
                            .isTrue();
                }
            } finally {
                saver.destroyForcibly().waitFor();
            }
            assertThat(whole.contains(ProjectFile.text(ProjectFile.open(file).design())))
                    .as("whole after a kill")
                    .isTrue();
        }
    }
}
