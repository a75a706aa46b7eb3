package dev.oledsmith.cli;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reports what went wrong on stderr, and chooses the exit code. */
final class ErrorHandler implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
    private final Main main;

    ErrorHandler(Main main) {
        this.main = main;
    }

    @Override
    public int handleParseException(ParameterException misuse, String[] args) {
        CommandLine command = misuse.getCommandLine();
        String message = misuse.getMessage();
        if (misuse instanceof UnmatchedArgumentException && command.getParent() == null && args[0].matches("\\w+")) {
            message = Words.unknown("command", args[0], command.getSubcommands().keySet())
                    .getMessage();
        }
        command.getErr().println("error: " + message);
        if (command.getParent() != null) {
            UnmatchedArgumentException.printSuggestions(misuse, command.getErr());
        }
        command.getErr().println("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
        return 2;
    }

    @Override
    public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) {
        return report(failure, command.getErr());
    }

    int report(Throwable failure, PrintWriter err) {
        err.println(
                "error: " + (failure instanceof UserException ? failure : UserException.ofFault(failure)).getMessage());
        if (main.debug) {
            failure.printStackTrace(err);
        }
        return 1;
    }
}
