package dev.oledsmith.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Prints a script that completes commands and options in bash and zsh.",
        footer = "%nExample: source <(oledsmith completion)")
final class CompletionCommand extends Subcommand {
    @Override
    public void run() {
        result(AutoComplete.bash("oledsmith", program()).stripTrailing());
    }
}
