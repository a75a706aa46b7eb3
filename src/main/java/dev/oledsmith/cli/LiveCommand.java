package dev.oledsmith.cli;

import dev.oledsmith.cli.option.ScreenOptions;
import dev.oledsmith.io.FileStamp;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.link.diagnosis.TestPattern;
import dev.oledsmith.link.protocol.VirtualModule;
import dev.oledsmith.link.serial.Port;
import dev.oledsmith.link.serial.SerialPorts;
import dev.oledsmith.link.session.DisplayContent;
import dev.oledsmith.link.session.LiveSession;
import dev.oledsmith.link.session.PanelLink;
import dev.oledsmith.link.session.Traffic;
import dev.oledsmith.panel.Overrides;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.render.AssetCache;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "live",
        description = "Shows a screen on a module, and follows the file as it changes.",
        footer = "%nExample: oledsmith live boiler.oled.json --port /dev/ttyACM0")
final class LiveCommand extends Subcommand {
    private static final int POLL_MILLISECONDS = 100;

    @Mixin
    private ScreenOptions screen;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            required = true,
            description = "A serial port, or `virtual` to print what the built-in module shows.")
    private String port = "";

    @Option(names = "--once", description = "Leave the picture up and exit.")
    private boolean once;

    @Option(
            names = "--baud",
            paramLabel = "RATE",
            description = "The fastest rate to try, 115200 to 1000000. By default the fastest that works.")
    private int baud = PanelLink.FASTEST_BAUD;

    @Option(
            names = "--blank-after",
            paramLabel = "SECONDS",
            description = "Power the panel down when nothing has changed for so long; 0 is never. Default: "
                    + LiveSession.USUAL_IDLE_SECONDS + ".")
    private int blankAfterSeconds = LiveSession.USUAL_IDLE_SECONDS;

    @Option(names = "--contrast", paramLabel = "0-255", description = "Try a contrast other than the project's.")
    private @Nullable Integer contrast;

    @Option(names = "--invert", description = "Swap lit and dark.")
    private boolean invert;

    @Option(names = "--flip", description = "Turn the picture by 180 degrees.")
    private boolean flip;

    @Option(
            names = "--pattern",
            paramLabel = "NAME",
            description =
                    "Show a test pattern on the project's panel: border, all-on, checkerboard, row-sweep or column-sweep.")
    private @Nullable String patternName;

    @Option(names = "--stats", description = "Report frame rate, latency and bytes.")
    private boolean stats;

    private final AtomicReference<VirtualModule.@Nullable Snapshot> virtualGlass = new AtomicReference<>();
    private AssetCache assets = new AssetCache();
    private @Nullable TestPattern pattern;

    @Override
    public void run() {
        checkOptions();
        FileStamp stamp = FileStamp.of(screen.file());
        ScreenOptions.ChosenScreen first = screen.render(assets, this::warn);
        Supplier<Port> opener = port.equalsIgnoreCase(VirtualModule.NAME)
                ? () -> new VirtualModule(first.setup(), virtualGlass::set)
                : () -> SerialPorts.open(port);
        var reporter = new StatusPrinter();
        if (once) {
            try (PanelLink link = PanelLink.connect(opener.get(), baud)) {
                reporter.traffic(link.show(showing(first, 0)));
                reporter.advise(link.advice());
            }
            printVirtualGlass();
            return;
        }
        var session = new LiveSession(opener, baud, showing(first, 0), reporter);
        session.setBlankAfter(Duration.ofSeconds(blankAfterSeconds));
        session.start();
        try {
            follow(session, stamp, first);
        } catch (InterruptedException e) {
            session.stopAndWait();
        }
    }

    private void checkOptions() {
        if (baud < PanelLink.SLOWEST_BAUD || baud > PanelLink.FASTEST_BAUD) {
            throw misuse(new UserException("--baud", baud + " is out of range", "Use 115200 to 1000000."));
        }
        if (blankAfterSeconds < 0) {
            throw misuse(new UserException(
                    "--blank-after", blankAfterSeconds + " is negative", "Give seconds, or 0 for never."));
        }
        asUsage(() -> Overrides.NONE.withContrast(contrast));
        String name = patternName;
        pattern = name == null ? null : asUsage(() -> Words.constant(TestPattern.class, "pattern", name));
    }

    private DisplayContent showing(ScreenOptions.ChosenScreen shown, long milliseconds) {
        PanelSetup setup = shown.setup();
        return new DisplayContent(
                contrast == null ? setup : setup.withOverrides(setup.overrides().withContrast(contrast)),
                pattern == null
                        ? shown.frame()
                        : pattern.draw(setup.canvas(), milliseconds / TestPattern.STEP_MILLISECONDS),
                invert,
                flip);
    }

    private void follow(LiveSession session, FileStamp firstStamp, ScreenOptions.ChosenScreen first)
            throws InterruptedException {
        FileStamp stamp = firstStamp;
        ScreenOptions.ChosenScreen shown = first;
        long start = System.nanoTime();
        while (true) {
            long due = shown.renderer().nextChange(shown.screen());
            Thread.sleep(Math.max(1, Math.min(POLL_MILLISECONDS, due - (System.nanoTime() - start) / 1_000_000)));
            long now = (System.nanoTime() - start) / 1_000_000;
            if (now >= due || (pattern != null && pattern.moves())) {
                shown = new ScreenOptions.ChosenScreen(shown.renderer().at(now), shown.screen());
                session.show(showing(shown, now));
            }
            printVirtualGlass();
            boolean staleAssets = assets.isStale();
            if (staleAssets || !stamp.isCurrent()) {
                stamp = FileStamp.of(screen.file());
                assets = staleAssets ? new AssetCache() : assets;
                try {
                    shown = screen.render(assets, this::warn);
                    session.show(showing(shown, now));
                } catch (UserException e) {
                    warn(e.getMessage() + " The last good picture stays up.");
                }
            }
        }
    }

    private void printVirtualGlass() {
        VirtualModule.Snapshot snapshot = virtualGlass.getAndSet(null);
        if (snapshot != null) {
            result(snapshot.asMounted() + (once ? "" : "\n"));
        }
    }

    private final class StatusPrinter implements LiveSession.LinkListener {
        private String lastAdvice = "";
        private Duration lastLatency = Duration.ZERO;

        @Override
        public void status(LiveSession.Status status) {
            message(
                    switch (status.state()) {
                        case CONNECTING -> "Connecting to " + port + "; Ctrl+C stops.";
                        case LIVE -> "Live on " + status.detail() + ".";
                        case RETRYING -> "warning: " + status.detail() + " Trying again.";
                    });
            advise(status.advice());
        }

        /** A line comes only after a new frame, so that an idle link is quiet. */
        @Override
        public void traffic(Traffic traffic) {
            if (stats && !traffic.latency().equals(lastLatency)) {
                message(traffic.toString());
            }
            lastLatency = traffic.latency();
        }

        void advise(String advice) {
            if (!advice.isEmpty() && !advice.equals(lastAdvice)) {
                lastAdvice = advice;
                warn(advice);
            }
        }
    }
}
