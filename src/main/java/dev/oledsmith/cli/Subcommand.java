package dev.oledsmith.cli;

import dev.oledsmith.io.UserException;
import java.io.Console;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command needs: results go to stdout, and messages to stderr. */
abstract class Subcommand implements Runnable {
    @Spec
    private CommandSpec spec;

    final void result(Object line) {
        spec.commandLine().getOut().println(line);
    }

    final void message(String line) {
        spec.commandLine().getErr().println(line);
    }

    final void warn(String warning) {
        message("warning: " + warning);
    }

    /** Turns a failure into wrong usage, for exit code 2. */
    final ParameterException misuse(UserException reason) {
        return new ParameterException(spec.commandLine(), reason.getMessage());
    }

    /** Runs a step whose failure means that the command line itself is wrong. */
    final <T> T asUsage(Supplier<T> step) {
        try {
            return step.get();
        } catch (UserException e) {
            throw misuse(e);
        }
    }

    final CommandLine program() {
        return spec.root().commandLine();
    }

    final @Nullable Object optionValue(String name) {
        return spec.findOption(name).getValue();
    }

    /** Shows a count that overwrites itself, on a terminal only. */
    final void progress(int done, int total) {
        if (total > 1 && onTerminal()) {
            spec.commandLine()
                    .getErr()
                    .printf("%s of %s%s", done, total, done == total ? "\n" : "\r")
                    .flush();
        }
    }

    /** JDK 22 to 24 give a console even for a pipe, and tell the two apart by a method that JDK 17 lacks. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean onTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
