package dev.oledsmith.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.io.ReadFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.studio.StudioLauncher;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The entry point. Exit codes: 0 for success, 1 for bad input or a failed job, 2 for wrong usage. */
@Command(
        name = "oledsmith",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        versionProvider = Main.Version.class,
        description = "Designs screens for small monochrome OLED panels. With no command, opens the designer.",
        footer = {"%nExample: oledsmith boiler.oled.json", "Each command has a --help of its own."})
public final class Main extends Subcommand {
    static final List<Class<? extends Subcommand>> COMMANDS = List.of(
            NewCommand.class,
            PanelsCommand.class,
            RenderCommand.class,
            PlayCommand.class,
            ExportCommand.class,
            CheckCommand.class,
            TextsCommand.class,
            ImageCommand.class,
            FontCommand.class,
            BridgeCommand.class,
            PortsCommand.class,
            LiveCommand.class,
            ReplayCommand.class,
            CompletionCommand.class);

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The project to open in the designer.")
    private @Nullable Path file;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of a failure.")
    boolean debug;

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"oledsmith " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }

    public static void main(String[] args) {
        // Picocli would load these types, which no option has, at every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        // AWT only decodes and draws pictures here. Otherwise it would open whatever DISPLAY names, and fail with it.
        System.setProperty("java.awt.headless", "true");
        var out = new PrintWriter(System.out, true, UTF_8);
        var err = new PrintWriter(System.err, true, UTF_8);
        int exitCode = execute(out, err, args);
        // A reader that closes its pipe early, as head does, is no failure; a file that is cut short is.
        if (out.checkError() && Files.isRegularFile(Path.of("/dev/stdout"))) {
            err.println("error: the results could not all be written to stdout. Free some space and try again.");
            exitCode = 1;
        }
        System.exit(exitCode);
    }

    /** Runs one command line and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        var main = new Main();
        var failures = new ErrorHandler(main);
        try {
            if (opensDesigner(args)) {
                // There is nothing to parse, and picocli would take a tenth of the time to the first frame.
                main.file = args.length == 0 ? null : Path.of(args[0]);
                main.run();
                return 0;
            }
            var line = new CommandLine(main);
            commandsFor(args).forEach(command -> line.addSubcommand(new CommandLine(command)));
            line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_FOOTER, new ExampleSection());
            return line.setHelpSectionMap(line.getHelpSectionMap())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExecutionStrategy(Main::runParsed)
                    .setParameterExceptionHandler(failures)
                    .setExecutionExceptionHandler(failures)
                    .execute(args);
        } catch (OutOfMemoryError e) {
            err.println("error: out of memory. Give Java more, as in JAVA_OPTS=-Xmx2g.");
            return 1;
        } catch (UserException | InvalidPathException | StackOverflowError | LinkageError e) {
            return failures.report(e, err);
        }
    }

    @Override
    public void run() {
        if (file != null && !Files.exists(file) && file.toString().matches("[\\w-]+")) {
            throw misuse(Words.unknown(
                    "command", file.toString(), program().getSubcommands().keySet()));
        }
        StudioLauncher.launch(file);
    }

    /** The designer saves over what it opened; no other command may. */
    private static int runParsed(CommandLine.ParseResult parsed) {
        IntSupplier run = () -> new CommandLine.RunLast().execute(parsed);
        return parsed.hasSubcommand() ? ReadFiles.guarding(run) : run.getAsInt();
    }

    /** Picocli is slow to read a command's options, so it gets only the command that is named, if it can do with that. */
    private static List<Class<? extends Subcommand>> commandsFor(String[] args) {
        for (Class<? extends Subcommand> command : COMMANDS) {
            if (args.length > 0
                    && command != CompletionCommand.class
                    && command.getAnnotation(Command.class).name().equals(args[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    private static boolean opensDesigner(String[] args) {
        return args.length == 0 || (args.length == 1 && args[0].endsWith(".json") && !args[0].startsWith("-"));
    }
}
