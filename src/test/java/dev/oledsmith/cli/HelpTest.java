package dev.oledsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class HelpTest {
    private static List<String> commands() {
        return Main.COMMANDS.stream()
                .map(command -> new CommandLine(command).getCommandName())
                .toList();
    }

    @Test
    void eachCommandHasAnExampleThatItsOwnOptionsAccept() {
        for (var command : Main.COMMANDS) {
            var parser = new CommandLine(command).setCaseInsensitiveEnumValuesAllowed(true);
            String name = parser.getCommandName();
            Matcher example = Pattern.compile("Example: .*oledsmith " + name + "([^>)\\r\\n]*)")
                    .matcher(Cli.ok(name, "--help").out());

            assertThat(example.find()).as("%s has an example", name).isTrue();
            parser.parseArgs(Stream.of(example.group(1).split(" "))
                    .filter(word -> !word.isEmpty())
                    .toArray(String[]::new));
        }
    }

    @Test
    void theHelpAndTheManualListEveryCommand() throws IOException {
        assertThat(Cli.ok("--help").out())
                .contains(commands().stream().map(name -> "\n  " + name + " ").toList());
        assertThat(Files.readString(Path.of("docs/reference/commands.md")))
                .contains(commands().stream().map(name -> "| `" + name).toList());
        assertThat(Cli.ok("--version").out()).startsWith("oledsmith ");
    }

    @ParameterizedTest
    @CsvSource({
        "ren, render",
        "new --panel sh, sh1106-128x64",
        "new --template ther, thermostat",
        "export --target bi, bin",
        "image --dit, --dither"
    })
    void bashCompletes(String typed, String completed, @TempDir Path folder) {
        Designs.write(folder.resolve("script"), Cli.ok("completion").out());
        String session = "source ./script; COMP_LINE='oledsmith " + typed + "'; COMP_WORDS=($COMP_LINE);"
                + " COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_oledsmith; echo ${COMPREPLY[@]}";

        assertThat(new String(Outside.run(folder, "bash", "-c", session), StandardCharsets.UTF_8)
                        .strip()
                        .split(" "))
                .contains(completed);
    }
}
