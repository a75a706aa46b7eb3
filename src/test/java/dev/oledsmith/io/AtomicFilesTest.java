package dev.oledsmith.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    private static final int MANY = 1000;

    @TempDir
    Path folder;

    /** Writes 64 KiB over the file named, and prints why it could not. */
    public static final class Overwriter {
        public static void main(String[] args) {
            try {
                AtomicFiles.write(Path.of(args[0]), new byte[1 << 16]);
            } catch (UserException e) {
                System.out.print(e.getMessage());
            }
        }
    }

    @Test
    void aWriteThatRunsOutOfRoomLeavesTheOldFileAndNoScraps() {
        Path file = Designs.write(folder.resolve("a.json"), "old");
        Object[] command = Stream.concat(
                        Stream.of("sh", "-c", "ulimit -f 8; exec \"$@\"", "sh"),
                        Stream.of(Outside.java(Overwriter.class, file)))
                .toArray();

        assertThat(new String(Outside.run(folder, command), UTF_8))
                .contains("a.json: cannot write it", "earlier file is unchanged");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.json");
    }

    /** Fills the folder named with files, all at once. */
    public static final class ManyWriter {
        public static void main(String[] args) {
            AtomicFiles.writeAll(IntStream.range(0, MANY)
                    .boxed()
                    .collect(Collectors.toMap(i -> Path.of(args[0], "file" + i), i -> new byte[1])));
        }
    }

    @Test
    void aProcessThatIsToldToStopFinishesItsWrite() throws IOException, InterruptedException {
        Outside.requirePosix();
        Process writer = new ProcessBuilder(Stream.of(Outside.java(ManyWriter.class, folder))
                        .map(Object::toString)
                        .toList())
                .start();
        Outside.await("the first scratch file", () -> folder.toFile().list().length > 0);

        writer.destroy();
        writer.waitFor();

        assertThat(folder.toFile().list()).hasSize(MANY).allMatch(name -> name.startsWith("file"));
    }

    @Test
    void oneFailureWritesNoneOfTheFiles() {
        Path first = Designs.write(folder.resolve("first"), "old");
        Map<Path, byte[]> files = new LinkedHashMap<>();
        files.put(first, new byte[3]);
        files.put(first.resolve("below-a-file"), new byte[3]);

        assertThatThrownBy(() -> AtomicFiles.writeAll(files))
                .isInstanceOf(UserException.class)
                .hasMessageContaining("not a folder");

        assertThat(first).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("first");
    }

    @Test
    void linksAndPermissionsSurvive() throws IOException {
        Outside.requirePosix();
        Path real = Designs.write(folder.resolve("real"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), real);

        Designs.write(link, "new");

        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-r-----");
    }
}
