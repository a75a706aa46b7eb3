package dev.oledsmith.cli;

import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.PastLimits;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LimitsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void inputPastALimitIsRefusedInASmallHeap(PastLimits input) {
        Object[] command = Outside.java(List.of("-Xmx256m"), Main.class, input.command(folder));

        Outside.Result result = Outside.attempt(new ProcessBuilder(), new byte[0], command);

        new Cli(result.exitCode(), result.text(), result.errors()).failsWith(1, "input", input.limit());
    }
}
