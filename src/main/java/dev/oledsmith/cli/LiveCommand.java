package dev.oledsmith.cli;

import dev.oledsmith.io.FileStamp;
import dev.oledsmith.io.UserException;
import dev.oledsmith.link.LiveSession;
import dev.oledsmith.link.PanelLink;
import dev.oledsmith.link.Port;
import dev.oledsmith.link.SerialPorts;
import dev.oledsmith.link.VirtualModule;
import dev.oledsmith.render.AssetCache;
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

    private final AtomicReference<VirtualModule.@Nullable Snapshot> virtualGlass = new AtomicReference<>();
    private AssetCache assets = new AssetCache();

    @Override
    public void run() {
        FileStamp stamp = FileStamp.of(screen.file());
        ScreenOptions.Shown first = screen.render(assets, this::warn);
        Supplier<Port> opener = port.equalsIgnoreCase(VirtualModule.NAME)
                ? () -> new VirtualModule(first.setup(), virtualGlass::set)
                : () -> SerialPorts.open(port);
        if (once) {
            try (PanelLink link = PanelLink.connect(opener.get())) {
                link.show(first.setup(), first.frame());
            }
            printVirtualGlass();
            return;
        }
        var session = new LiveSession(opener, first.setup(), first.frame(), this::report);
        Runnable end = () -> {
            session.stop();
            session.awaitEnd();
        };
        SerialPorts.beforeExit(end);
        session.start();
        try {
            follow(session, stamp, first);
        } catch (InterruptedException e) {
            end.run();
        }
    }

    private void follow(LiveSession session, FileStamp firstStamp, ScreenOptions.Shown first)
            throws InterruptedException {
        FileStamp stamp = firstStamp;
        ScreenOptions.Shown shown = first;
        long start = System.nanoTime();
        while (true) {
            long due = shown.renderer().nextChange(shown.sheet());
            Thread.sleep(Math.max(1, Math.min(POLL_MILLISECONDS, due - (System.nanoTime() - start) / 1_000_000)));
            long now = (System.nanoTime() - start) / 1_000_000;
            if (now >= due) {
                shown = new ScreenOptions.Shown(shown.renderer().at(now), shown.sheet());
                session.show(shown.setup(), shown.frame());
            }
            printVirtualGlass();
            boolean staleAssets = assets.isStale();
            if (staleAssets || !stamp.isCurrent()) {
                stamp = FileStamp.of(screen.file());
                assets = staleAssets ? new AssetCache() : assets;
                try {
                    shown = screen.render(assets, this::warn);
                    session.show(shown.setup(), shown.frame());
                } catch (UserException e) {
                    warn(e.getMessage() + " The last good picture stays up.");
                }
            }
        }
    }

    private void report(LiveSession.Status status) {
        message(
                switch (status.state()) {
                    case CONNECTING -> "Connecting to " + port + "; Ctrl+C stops.";
                    case LIVE -> "Live on " + status.detail() + ".";
                    case RETRYING -> "warning: " + status.detail() + " Trying again.";
                });
    }

    private void printVirtualGlass() {
        VirtualModule.Snapshot snapshot = virtualGlass.getAndSet(null);
        if (snapshot != null) {
            result(snapshot.asMounted() + (once ? "" : "\n"));
        }
    }
}
