package dev.oledsmith.benchmark;

import atlantafx.base.theme.PrimerDark;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.ReferenceDesigns;
import java.awt.AWTException;
import java.awt.Color;
import java.awt.Robot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** Times whole processes from their start. docs/benchmarks.md gives the method. */
public final class StartupBenchmark {
    private static final int ROUNDS = 9;
    private static final int POLL_MILLISECONDS = 5;
    /** Places on the 1920x1200 screen: one that every window covers, and one that only an editor-sized window does. */
    private static final Point MIDDLE = new Point(540, 500);

    private static final Point EDGE = new Point(300, 800);

    /** The blue Create and Export buttons, which come with the last of their windows' controls. */
    private static final Point CREATE = new Point(446, 448);

    private static final Point EXPORT = new Point(1666, 150);

    private StartupBenchmark() {}

    /** The peer: a window of the editor's size, with the theme and nothing in it. */
    public static final class EmptyWindow {
        public static void main(String[] args) {
            Platform.startup(() -> {
                Application.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheet());
                var stage = new Stage();
                stage.setScene(new Scene(new StackPane(), 1440, 900));
                stage.show();
            });
        }
    }

    private record Launch(String name, Point watched, List<String> command) {}

    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory(Path.of("target"), "benchmark");
        String launcher = Objects.requireNonNullElse(System.getenv("OLEDSMITH"), "./oledsmith");
        Path project = ReferenceDesigns.file("printer");
        Map<String, Object[]> commands = new LinkedHashMap<>();
        for (String name : ReferenceDesigns.NAMES) {
            commands.put(
                    "render " + name + " to PNG",
                    new Object[] {launcher, "render", ReferenceDesigns.file(name), "-o", folder.resolve("a.png")});
        }
        commands.put("--version", new Object[] {launcher, "--version"});
        commands.put("Peer: a JVM that only prints its version", new Object[] {"java", "-version"});
        Processes.compare(folder, commands, ROUNDS);

        List<Launch> launches = List.of(
                new Launch("Start window", MIDDLE, List.of(launcher)),
                new Launch("Editor, with the project", EDGE, List.of(launcher, project.toString())),
                new Launch("Start window, with all its controls", CREATE, List.of(launcher)),
                new Launch("Editor, with all its panes", EXPORT, List.of(launcher, project.toString())),
                emptyWindow("Peer: an empty themed window", "-XX:TieredStopAtLevel=1"),
                emptyWindow(
                        "Peer: the same, with Oledsmith's class archive",
                        "-XX:SharedArchiveFile=target/app/classes.jsa"));
        Map<Launch, List<Double>> times = new HashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Launch launch : launches) {
                times.computeIfAbsent(launch, unused -> new ArrayList<>()).add(firstFrame(launch, folder));
            }
        }
        launches.forEach(launch -> Report.row(launch.name(), Report.time(Report.percentile(times.get(launch), 50))));
    }

    private static Launch emptyWindow(String name, String option) {
        String classes = Path.of(EmptyWindow.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .getPath())
                .toString();
        return new Launch(
                name,
                EDGE,
                List.of(
                        "java",
                        "-Dprism.order=sw",
                        option,
                        "-cp",
                        "target/app/oledsmith.jar:" + classes,
                        EmptyWindow.class.getName()));
    }

    /** Returns the milliseconds until the screen itself shows the dark theme at the place watched. */
    private static double firstFrame(Launch launch, Path home) throws AWTException, IOException, InterruptedException {
        var screen = new Robot();
        BooleanSupplier painted = () -> {
            Color pixel =
                    screen.getPixelColor(launch.watched().x(), launch.watched().y());
            boolean button = launch.watched().equals(CREATE) || launch.watched().equals(EXPORT);
            return pixel.getBlue() > pixel.getRed() && (pixel.getBlue() >= 128) == button;
        };
        Outside.await("the last window to go", () -> !painted.getAsBoolean());
        var builder = new ProcessBuilder(launch.command()).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("OLEDSMITH_HOME", home.toString());
        long start = System.nanoTime();
        Process process = builder.start();
        try {
            while (!painted.getAsBoolean()) {
                if (process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                    throw new IllegalStateException(launch.command() + " ended with no window");
                }
            }
            return (System.nanoTime() - start) / 1e6;
        } finally {
            process.destroyForcibly().waitFor();
        }
    }
}
