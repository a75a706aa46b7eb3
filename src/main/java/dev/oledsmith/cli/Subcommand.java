package dev.oledsmith.cli;

import dev.oledsmith.io.UserException;
import java.util.Set;
import java.util.function.Supplier;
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

    final Set<String> commandNames() {
        return spec.subcommands().keySet();
    }
}
