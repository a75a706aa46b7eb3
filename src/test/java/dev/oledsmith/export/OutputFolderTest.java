package dev.oledsmith.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.io.UserFolder;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an export may touch, and how a build learns that it is due. */
class OutputFolderTest {
    @TempDir
    Path folder;

    private String screen = "main";

    @ParameterizedTest
    @ValueSource(strings = {"c", "bin", "u8g2", "esphome", "micropython"})
    void checkFindsStaleFilesAndWritesNothing(String target) throws IOException {
        assertThat(export(target, "Hi", "--check").exitCode()).isOne();
        assertThat(out()).doesNotExist();
        assertThat(export(target, "Hi").exitCode()).isZero();
        List<Path> files = UserFolder.list(out(), "");
        for (Path file : files) {
            Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        }

        assertThat(export(target, "Hi", "--check")).isEqualTo(new Cli(0, "", ""));
        assertThat(export(target, "Hi").exitCode()).isZero();
        Cli stale = export(target, "Ho", "--check");

        assertThat(stale.exitCode()).isOne();
        assertThat(stale.out().lines().map(Path::of)).isNotEmpty().isSubsetOf(files);
        assertThat(stale.err()).contains("without --check");
        assertThat(files).allMatch(file -> file.toFile().lastModified() == 0);
        assertThat(export(target, "Ho").exitCode()).isZero();
        assertThat(export(target, "Ho", "--check").exitCode()).isZero();
    }

    @Test
    void aCheckoutWithOtherLineEndsIsCurrent() throws IOException {
        export("u8g2", "Hi");
        for (Path file : List.of(out().resolve("demo.c"), out().resolve("out.ino"))) {
            Files.writeString(file, "\uFEFF" + Files.readString(file).replace("\n", "\r\n"));
        }

        assertThat(export("u8g2", "Hi", "--check").exitCode()).isZero();
        screen = "other";
        export("u8g2", "Hi");
        assertThat(out().resolve("out.ino")).content().contains("demo_paint_other(");
    }

    @Test
    void somebodysPictureIsNotReplacedWithoutForce() {
        Path mine = Designs.write(out().resolve("demo_main.bin"), "mine");

        export("bin", "Hi").failsWith(1, "demo_main.bin", "--force");
        assertThat(mine).hasContent("mine");
        assertThat(export("bin", "Hi", "--force").exitCode()).isZero();
        assertThat(mine).hasSize(1024);
    }

    @Test
    void anExampleFollowsTheDesignUntilItIsEdited() throws IOException {
        Path sketch = out().resolve("out.ino");
        export("u8g2", "Hi");
        screen = "other";
        export("u8g2", "{n}");
        assertThat(sketch).content().contains("demo_paint_other(");
        String edited = Files.readString(sketch).replace("millis()", "analogRead(A0)");
        Files.writeString(sketch, edited);
        Files.delete(out().resolve("examples/demo_main.c"));

        assertThat(export("u8g2", "{n}", "--check").exitCode()).isZero();
        screen = "main";
        assertThat(export("u8g2", "Hi", "--force").exitCode()).isZero();
        assertThat(sketch).hasContent(edited).content().contains("analogRead");
    }

    private Path out() {
        return folder.resolve("out");
    }

    private Cli export(String target, String text, String... flags) {
        Path project = Designs.write(
                folder.resolve("demo.oled.json"),
                Designs.text(
                                "values: {n: {type: 'int', min: 0, max: 9, sample: 7}},",
                                "{type: 'text', x: 0, y: 0, text: '" + text + "'}")
                        .replace("main", screen));
        return Cli.run(Stream.concat(Stream.of("export", project, "--target", target, "-o", out()), Stream.of(flags))
                .toArray());
    }
}
