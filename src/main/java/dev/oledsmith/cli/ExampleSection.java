package dev.oledsmith.cli;

import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;

/** Prints the end of a command's help without wrapping it, so that the example there can be copied. */
final class ExampleSection implements IHelpSectionRenderer {
    @Override
    public String render(Help help) {
        return (String.join("%n", help.commandSpec().usageMessage().footer()) + "%n")
                .replace("%n", System.lineSeparator());
    }
}
