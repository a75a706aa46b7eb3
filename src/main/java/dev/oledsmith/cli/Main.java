package dev.oledsmith.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.studio.StudioLauncher;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Exit codes: 0 for success, 1 for bad input or a failed job, 2 for wrong usage. */
@Command(
        name = "oledsmith",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        versionProvider = Main.Version.class,
        description = "Designs screens for small monochrome OLED panels. With no command, opens the designer.",
        subcommands = {
            NewCommand.class,
            PanelsCommand.class,
            RenderCommand.class,
            ExportCommand.class,
            ImageCommand.class,
            FontCommand.class,
            BridgeCommand.class,
            PortsCommand.class,
            LiveCommand.class,
            ReplayCommand.class
        })
public final class Main extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The project to open in the designer.")
    private @Nullable Path file;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of a failure.")
    private boolean debug;

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"oledsmith " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }

    public static void main(String[] args) {
        System.exit(execute(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), args));
    }

    /** Runs one command line and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        var main = new Main();
        try {
            return new CommandLine(main)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler(Main::reportMisuse)
                    .setExecutionExceptionHandler(main::reportFailure)
                    .execute(args);
        } catch (OutOfMemoryError e) {
            err.println("error: out of memory. Give Java more, as in JAVA_OPTS=-Xmx2g.");
            return 1;
        }
    }

    @Override
    public void run() {
        if (file != null && !Files.exists(file) && file.toString().matches("[\\w-]+")) {
            throw misuse(Words.unknown("command", file.toString(), commandNames()));
        }
        StudioLauncher.launch(file);
    }

    private static int reportMisuse(ParameterException misuse, String[] args) {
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

    private int reportFailure(Exception failure, CommandLine command, ParseResult parsed) {
        PrintWriter err = command.getErr();
        err.println(
                "error: " + (failure instanceof UserException ? failure : UserException.ofFault(failure)).getMessage());
        if (debug) {
            failure.printStackTrace(err);
        }
        return 1;
    }
}
