package dev.oledsmith.studio.pointer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.SystemLibraries;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.SharedLibrary;
import org.testfx.api.FxToolkit;

/** An Xvfb with the Openbox window manager, on a free display. One serves all the tests of a JVM, and ends with it. */
final class XServer {
    /** The shell's input closes when this JVM ends, however it ends. Openbox goes with its server. */
    private static final String SERVE =
            "Xvfb -displayfd 1 -screen 0 \"$1\"x24 -nolisten tcp -noreset & exec >&-; read -r _; kill $!";

    private static XServer running;

    private final Process server;
    private final String display;

    private XServer(String size) throws IOException {
        server = new ProcessBuilder("sh", "-c", SERVE, "sh", size)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        display = ":" + firstLine(server, "Xvfb at " + size);
        firstLine(
                onDisplay()
                        .command("openbox", "--sm-disable", "--startup", "echo ready")
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start(),
                "Openbox");
    }

    /** Starts it the first time, and points JavaFX at it. JavaFX must not have started yet. */
    static synchronized XServer shared() throws IOException {
        List.of("Xvfb", "openbox", "xdotool").forEach(Outside::requireProgram);
        SystemLibraries.requireForWindows();
        if (running == null) {
            assertThat(FxToolkit.isFXApplicationThreadRunning())
                    .as("Pointer tests need a JVM in which no headless test has run")
                    .isFalse();
            running = new XServer(System.getProperty("oledsmith.screen", "1280x720"));
            List.of("glass.platform", "monocle.platform", "testfx.headless").forEach(System::clearProperty);
            setEnvironment("DISPLAY", running.display);
            setEnvironment("NO_AT_BRIDGE", "1");
        }
        return running;
    }

    /** Sends input through the server, as a real mouse or keyboard does. */
    void xdotool(Object... arguments) {
        assertThat(server.isAlive()).as("The X server runs").isTrue();
        Outside.Result result = Outside.attempt(
                onDisplay(),
                new byte[0],
                Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toArray());
        assertThat(result.exitCode()).as(result.errors()).isZero();
        assertThat(result.errors()).as("xdotool's complaints").isEmpty();
    }

    private ProcessBuilder onDisplay() {
        var builder = new ProcessBuilder();
        builder.environment().put("DISPLAY", display);
        builder.environment().put("LC_ALL", "C.UTF-8");
        return builder;
    }

    private static String firstLine(Process process, String name) throws IOException {
        BufferedReader output = process.inputReader(UTF_8);
        String line = output.readLine();
        assertThat(line).as(name + " starts").isNotNull();
        return line.strip();
    }

    /** GTK reads the C library's environment, which Java has no way to change. */
    private static void setEnvironment(String name, String value) {
        try (MemoryStack stack = MemoryStack.stackPush();
                SharedLibrary libc = APIUtil.apiCreateLibrary("libc.so.6")) {
            int status = JNI.invokePPI(
                    MemoryUtil.memAddress(stack.UTF8(name)),
                    MemoryUtil.memAddress(stack.UTF8(value)),
                    1,
                    libc.getFunctionAddress("setenv"));
            assertThat(status).isZero();
        }
    }
}
