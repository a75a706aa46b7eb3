package dev.oledsmith.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Builds for 32-bit chips, with every warning an error, and runs on a simulated Cortex-M0. */
public final class CrossCompilers {
    public static final Path FIXTURES = Path.of("src/test/firmware").toAbsolutePath();

    private static final String BARE_LIBC = "-I" + FIXTURES.resolve("bare_libc");

    /** Has generated code take the ESP8266's way to its tables, on any chip. */
    public static final String AS_ESP8266 = "-DARDUINO_ARCH_ESP8266";

    public static final List<String> ESP8266 = List.of(
            "xtensa-lx106-elf-gcc",
            "-std=c99",
            "-ffreestanding",
            "-fbuiltin",
            "-Os",
            AS_ESP8266,
            "-nostdinc",
            "-iwithprefix",
            "include",
            BARE_LIBC);

    private static final List<String> CORTEX_M0 = List.of(
            "arm-none-eabi-gcc",
            "-std=c99",
            "-Os",
            "-mcpu=cortex-m0",
            "-mthumb",
            "-nostdinc",
            "-iwithprefix",
            "include",
            BARE_LIBC);

    private CrossCompilers() {}

    /** Builds a folder's sources for a Cortex-M0 whose flash starts at an address, and returns the flash image. */
    public static Path cortexM0Image(Path folder, int flashStart, Object... arguments) {
        // An optimiser would turn the loop of memset into a call of memset.
        Compilers.strict(folder, CORTEX_M0, "-ffreestanding", "-c", FIXTURES.resolve("cortex_m0/start.c"));
        Compilers.strict(
                folder,
                CORTEX_M0,
                "-nostdlib",
                "-Wl,--defsym=flash_start=" + flashStart,
                "-T" + FIXTURES.resolve("cortex_m0/image.ld"),
                "start.o",
                List.of(arguments),
                "-lgcc",
                "-o",
                "image.elf");
        Outside.run(folder, "arm-none-eabi-objcopy", "-O", "binary", "image.elf", "image.bin");
        return folder.resolve("image.bin");
    }

    /** Builds a folder's main.c and other sources, and runs them on QEMU's micro:bit, which faults on an unaligned access. */
    public static Outside.Result runOnCortexM0(Path folder, Object... arguments) {
        return Outside.attempt(
                new ProcessBuilder(),
                new byte[0],
                "qemu-system-arm",
                "-machine",
                "microbit",
                "-nodefaults",
                "-display",
                "none",
                "-chardev",
                "stdio,id=host",
                "-semihosting-config",
                "enable=on,chardev=host",
                "-kernel",
                cortexM0Image(folder, 0, "main.c", List.of(arguments)));
    }

    /** Returns the bytes that an object file for the ESP8266 has in the sections whose names start so. */
    public static int sectionBytes(Path object, String... starts) {
        return new String(Outside.run(Path.of("."), "xtensa-lx106-elf-size", "-A", object), UTF_8)
                .lines()
                .filter(line -> Stream.of(starts).anyMatch(line::startsWith))
                .mapToInt(line -> Integer.parseInt(line.split(" +", -1)[1]))
                .sum();
    }
}
