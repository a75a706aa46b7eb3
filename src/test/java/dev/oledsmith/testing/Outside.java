package dev.oledsmith.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oledsmith.io.AtomicFiles;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;

/** What tests need from outside the project. Without it they skip with the reason, except where CI forbids skipping. */
public final class Outside {
    private static final int LONGEST_RUN_SECONDS = 180;

    public record Result(int exitCode, ByteBuffer output, String errors) {
        public byte[] bytes() {
            byte[] bytes = new byte[output.capacity()];
            output.get(0, bytes);
            return bytes;
        }

        public String text() {
            return new String(bytes(), UTF_8);
        }
    }

    private Outside() {}

    public static void require(boolean present, String what) {
        if (Boolean.getBoolean("oledsmith.noSkips")) {
            assertThat(present).as("CI must provide " + what).isTrue();
        }
        assumeTrue(present, "Needs " + what);
    }

    /**
     * Returns a file of the outside corpora: other people's test pictures, datasheets and bus captures. No package has
     * them, so even CI may lack them; .ci/run fails if they are there and a test skips.
     */
    public static Path shared(String name) {
        String folder = System.getProperty("oledsmith.shared", "");
        assumeTrue(!folder.isEmpty(), "Needs the outside corpora: -Doledsmith.shared=FOLDER");
        return Path.of(folder, name).toAbsolutePath();
    }

    public static Path file(String path, String debianPackage) {
        require(Files.exists(Path.of(path)), "the package " + debianPackage);
        return Path.of(path);
    }

    public static void requireLinux() {
        require(OS.LINUX.isCurrentOs(), "Linux");
    }

    /** Windows has no signals or permission bits, and does not let go of a file that is open. */
    public static void requirePosix() {
        require(!OS.WINDOWS.isCurrentOs(), "a POSIX system");
    }

    public static Path symbolicLink(Path link, Path target) throws IOException {
        try {
            return Files.createSymbolicLink(link, target);
        } catch (FileSystemException e) {
            require(!OS.WINDOWS.isCurrentOs(), "the right to make symbolic links: Windows' developer mode");
            throw e;
        }
    }

    /** Elsewhere a name may be another program: macOS's gcc is clang, and Windows' convert is for disks. */
    public static void requireProgram(String name) {
        require(OS.LINUX.isCurrentOs(), "Linux's " + name);
        require(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> new File(folder, name).canExecute()),
                "the program " + name);
    }

    /** Runs a program that must succeed, and returns its output. */
    public static byte[] run(Path folder, Object... command) {
        Result result = attempt(new ProcessBuilder().directory(folder.toFile()), new byte[0], command);
        assertThat(result.exitCode())
                .as("%s%n%s%s", List.of(command), result.text(), result.errors())
                .isZero();
        return result.bytes();
    }

    /** Runs programs joined by {@code &&} and {@code |}, all of which are required. The first argument is {@code $0}. */
    public static byte[] shell(Path folder, String line, Object... arguments) {
        Pattern.compile(" (?:&&|\\|) ")
                .splitAsStream(line)
                .forEach(command -> requireProgram(command.split(" ", 2)[0]));
        return run(
                folder,
                Stream.concat(Stream.of("sh", "-c", line), Stream.of(arguments)).toArray());
    }

    public static Result attempt(ProcessBuilder builder, byte[] input, Object... command) {
        if (!command[0].toString().contains(File.separator)) {
            requireProgram(command[0].toString());
        }
        try {
            Path scratch = Files.createTempDirectory(Path.of("target"), "run");
            Process process = builder.command(
                            Stream.of(command).map(Object::toString).toList())
                    .redirectInput(Files.write(scratch.resolve("in"), input).toFile())
                    .redirectOutput(scratch.resolve("out").toFile())
                    .redirectError(scratch.resolve("err").toFile())
                    .start();
            boolean ended = process.waitFor(LONGEST_RUN_SECONDS, TimeUnit.SECONDS);
            process.destroyForcibly();
            assertThat(ended).as("%s ends", command[0]).isTrue();
            var result = new Result(
                    process.exitValue(),
                    ByteBuffer.wrap(Files.readAllBytes(scratch.resolve("out"))),
                    new String(Files.readAllBytes(scratch.resolve("err")), UTF_8));
            Stream.of("in", "out", "err", "").map(scratch::resolve).forEach(AtomicFiles::discard);
            return result;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Returns the command that runs a class of this project, or of its tests, in a JVM of its own. */
    public static Object[] java(Class<?> main, Object... arguments) {
        return java(List.of(), main, arguments);
    }

    public static Object[] java(List<String> options, Class<?> main, Object... arguments) {
        Stream<Object> jvm = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"));
        return Stream.of(jvm, options.stream(), Stream.of(main.getName()), Stream.of(arguments))
                .flatMap(words -> words)
                .toArray();
    }

    /** Waits for something that another thread or process does. The limit only stops a hang; it measures nothing. */
    public static void await(String what, BooleanSupplier done) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (!done.getAsBoolean()) {
            assertThat(System.nanoTime() - deadline).as("Waiting for " + what).isNegative();
            java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
        }
    }
}
