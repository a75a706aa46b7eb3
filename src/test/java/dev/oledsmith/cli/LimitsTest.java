package dev.oledsmith.cli;

import dev.oledsmith.testing.Cli;
import org.junit.jupiter.params.provider.EnumSource;
import java.util.List;
import dev.oledsmith.testing.Outside;
import org.junit.jupiter.params.ParameterizedTest;
import dev.oledsmith.testing.PastLimits;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
class LimitsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void inputPastALimitIsRefusedInASmallHeap(PastLimits input) {
        Object[] command = Outside.java(List.of("-Xmx256m", "-XX:+UseSerialGC"), Main.class, input.command(folder));

        Outside.Result result = Outside.attempt(new ProcessBuilder(), new byte[0], command);

        new Cli(result.exitCode(), result.text(), result.errors()).failsWith(1, "input", input.limit());
    }
}
