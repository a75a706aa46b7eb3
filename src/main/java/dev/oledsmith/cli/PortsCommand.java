package dev.oledsmith.cli;

import dev.oledsmith.link.protocol.VirtualModule;
import dev.oledsmith.link.serial.SerialPorts;
import java.util.List;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "ports",
        description = "Lists the ports that `live --port` takes, without opening any.",
        footer = "%nExample: oledsmith ports")
final class PortsCommand extends Subcommand {
    private static final int POLL_MILLISECONDS = 500;

    @Option(names = "--watch", description = "Go on to report each port that comes (+) or goes (-), until Ctrl+C.")
    private boolean watch;

    @Override
    public void run() {
        List<String> known = lines();
        known.forEach(this::result);
        result(VirtualModule.NAME + "\tBuilt-in module; needs no hardware");
        try {
            while (watch) {
                Thread.sleep(POLL_MILLISECONDS);
                List<String> now = lines();
                known.stream().filter(Predicate.not(now::contains)).forEach(port -> result("- " + port));
                now.stream().filter(Predicate.not(known::contains)).forEach(port -> result("+ " + port));
                known = now;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static List<String> lines() {
        return SerialPorts.list().stream()
                .map(port -> port.path() + "\t" + port.description())
                .toList();
    }
}
