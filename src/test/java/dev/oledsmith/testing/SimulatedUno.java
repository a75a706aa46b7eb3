package dev.oledsmith.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.emulator.Trace;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Real firmware on a simulated Uno, behind a real pseudo-terminal, with an emulated panel on its wires. */
public final class SimulatedUno implements AutoCloseable {
    private static final Path BUILDS =
            Path.of("target", "firmware-" + ProcessHandle.current().pid()).toAbsolutePath();
    private static final Map<String, Path> BRIDGES = new HashMap<>();

    private static Path rig;

    private final Process process;
    private final String port;
    private final Emulator panel;
    private final List<Event> events = new ArrayList<>();

    /** Something that the rig saw, at a cycle of the 16 MHz clock. */
    public record Event(long cycle, String text) {
        public static Optional<Event> parse(String line) {
            String[] parts = line.split(" ", 2);
            return parts.length == 2 && Character.isDigit(line.charAt(0))
                    ? Optional.of(new Event(Long.parseLong(parts[0]), parts[1]))
                    : Optional.empty();
        }

        public boolean isI2c() {
            return text.length() == 2 || (text.charAt(2) == ' ' && !text.startsWith("tx"));
        }

        /** Counts the bytes that this puts on a bus, I2C's address and control bytes among them. */
        public int busBytes() {
            return isI2c() ? (text.length() + 1) / 3 : text.startsWith("cmd ") || text.startsWith("data ") ? 1 : 0;
        }

        public void play(Emulator panel) {
            if (text.equals("reset")) {
                panel.reset();
            } else if (busBytes() > 0) {
                new Trace(text, "rig").play(panel);
            }
        }
    }

    /** Bytes of flash (text and data) and of RAM (data and bss, without the stack). */
    public record Size(int flash, int ram) {}

    public SimulatedUno(Path firmware, PanelSetup setup) throws IOException {
        panel = new Emulator(setup);
        process = new ProcessBuilder(rig().toString(), firmware.toString(), Integer.toString(setup.address()))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        BufferedReader lines = process.inputReader(UTF_8);
        port = lines.readLine().substring("pty ".length());
        var listener = new Thread(() -> listen(lines));
        listener.setDaemon(true);
        listener.start();
    }

    public static SimulatedUno withBridge(PanelSetup setup) throws IOException {
        return new SimulatedUno(bridge(), setup);
    }

    /** Returns the bridge's ELF file, built with these macros defined. */
    public static synchronized Path bridge(String... macros) throws IOException {
        String name = "bridge" + String.join("", macros);
        if (!BRIDGES.containsKey(name)) {
            Path sketch = BUILDS.resolve(name);
            AtomicFiles.discard(sketch.resolve("bridge_pins.h"));
            Cli.ok("bridge", "-o", sketch);
            for (String macro : macros) {
                Files.writeString(
                        sketch.resolve("bridge_pins.h"), "#define " + macro + "\n", StandardOpenOption.APPEND);
            }
            BRIDGES.put(name, compile(sketch, "uno"));
        }
        return BRIDGES.get(name);
    }

    /** Returns the ELF file of a bridge with keys 0, 2 and 3 on pins 4, 6 and 7, and an encoder on 2 and 3. */
    public static synchronized Path bridgeWithKeys() throws IOException {
        if (!BRIDGES.containsKey("keyed")) {
            Cli.ok("bridge", "--keys", "4,none,6,7", "--encoder", "2,3", "-o", BUILDS.resolve("keyed"));
            BRIDGES.put("keyed", compile(BUILDS.resolve("keyed"), "uno"));
        }
        return BRIDGES.get("keyed");
    }

    /** Builds a sketch folder with Arduino's own tools, and returns the ELF file. Its sources must give no warning. */
    public static Path compile(Path sketch, String board) throws IOException {
        Outside.file("/usr/share/arduino/hardware/arduino/avr", "arduino-core-avr");
        Path build = Files.createTempDirectory(Files.createDirectories(BUILDS), "build");
        Outside.Result result = Outside.attempt(
                new ProcessBuilder(),
                new byte[0],
                "arduino-builder",
                "-compile",
                "-hardware",
                "/usr/share/arduino/hardware",
                "-hardware",
                "/usr/share/arduino-builder",
                // Debian's platform names its tools by their full paths, and the builder would search all of /usr/bin.
                "-tools",
                Files.createDirectories(BUILDS.resolve("no-tools")),
                "-build-cache",
                Files.createDirectories(BUILDS.resolve("cores")),
                "-fqbn",
                "arduino:avr:" + board,
                "-warnings",
                "all",
                "-prefs",
                "compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__",
                "-build-path",
                build,
                sketch.resolve(sketch.getFileName() + ".ino"));
        assertThat(result.exitCode()).as(result.text() + result.errors()).isZero();
        assertThat(result.errors().lines()).noneMatch(line -> line.contains("warning:") && !line.startsWith("/usr/"));
        return build.resolve(sketch.getFileName() + ".ino.elf");
    }

    public static Size size(Path firmware) {
        String report = new String(Outside.run(Path.of("."), "avr-size", firmware), UTF_8);
        int[] textDataBss = Stream.of(report.lines().toList().get(1).strip().split("\\s+"))
                .limit(3)
                .mapToInt(Integer::parseInt)
                .toArray();
        return new Size(textDataBss[0] + textDataBss[1], textDataBss[1] + textDataBss[2]);
    }

    public String port() {
        return port;
    }

    public synchronized Bitmap glass() {
        return panel.glass();
    }

    public synchronized List<Event> events() {
        return List.copyOf(events);
    }

    public void awaitGlass(Bitmap expected) {
        Outside.await("the glass to show\n" + expected, () -> glass().equals(expected));
    }

    /** Pulls the plug. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private void listen(BufferedReader lines) {
        try {
            lines.lines().flatMap(line -> Event.parse(line).stream()).forEach(this::accept);
        } catch (UncheckedIOException e) {
            // The rig was ended.
        }
    }

    private synchronized void accept(Event event) {
        events.add(event);
        event.play(panel);
    }

    public static synchronized Path rig() throws IOException {
        if (rig == null) {
            Outside.file("/usr/include/simavr/sim_avr.h", "libsimavr-dev");
            Path built = Files.createDirectories(BUILDS).resolve("uno_rig");
            Outside.run(
                    Path.of("src/test/firmware"),
                    "gcc",
                    "-O2",
                    "-Wall",
                    "-Wextra",
                    "-Wno-unused-parameter",
                    "-Werror",
                    "-isystem",
                    "/usr/include/simavr",
                    "uno_rig.c",
                    "uno_wires.c",
                    "-o",
                    built,
                    "-lsimavr",
                    "-lelf",
                    "-lutil");
            rig = built;
        }
        return rig;
    }
}
