package dev.oledsmith.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.cli.Main;
import dev.oledsmith.link.serial.SerialPorts;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Native libraries go to the user's cache. A folder below a file stands in for one that cannot be written, as root can write to any. */
class UnpackFolderTest {
    @TempDir
    Path folder;

    /** Uses FreeType and the serial port library. */
    public static final class NativeJobs {
        public static void main(String[] args) {
            var err = new PrintWriter(System.err, true, UTF_8);
            int failures =
                    Main.execute(err, err, "font dejavu-sans --size 9 --text a --format bdf -o a.bdf".split(" "));
            try {
                SerialPorts.open("absent").close();
            } catch (UserException e) {
                err.println(e.getMessage());
                failures += e.getMessage().contains("no such serial port") ? 0 : 1;
            }
            System.exit(failures);
        }
    }

    @Test
    void theyGoToTheCacheAndNowhereElse() throws IOException {
        Files.createDirectory(folder.resolve("tmp"));

        assertThat(run("home", "tmp").exitCode()).isZero();

        assertThat(folder.resolve("home/cache/native"))
                .isDirectoryRecursivelyContaining("glob:**freetype*")
                .isDirectoryRecursivelyContaining("glob:**jSerialComm.*");
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
        assertThat(folder.toFile().list()).containsOnly("home", "tmp", "a.bdf", "file");
    }

    @Test
    void withNoCacheAPrivateFolderLastsForTheRun() throws IOException {
        Files.createDirectory(folder.resolve("tmp"));

        assertThat(run("file/home", "tmp").exitCode()).isZero();

        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    @Test
    void withNeitherTheErrorNamesBoth() {
        Outside.Result result = run("file/home", "file/tmp");

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.errors())
                .contains("neither to " + folder.resolve("file/home/cache/native"), "file/tmp", "Set OLEDSMITH_HOME")
                .doesNotContain("a fault in Oledsmith", "\tat ");
    }

    private Outside.Result run(String home, String temporary) {
        Outside.requirePosix();
        Designs.write(folder.resolve("file"), "");
        var builder = new ProcessBuilder().directory(folder.toFile());
        builder.environment().put("OLEDSMITH_HOME", folder.resolve(home).toString());
        List<String> options = List.of("-Djava.io.tmpdir=" + folder.resolve(temporary), "-Duser.home=" + folder);
        return Outside.attempt(builder, new byte[0], Outside.java(options, NativeJobs.class));
    }
}
