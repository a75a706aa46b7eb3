package dev.oledsmith.cli;

import dev.oledsmith.link.SerialPorts;
import dev.oledsmith.link.VirtualModule;
import picocli.CommandLine.Command;

@Command(name = "ports", description = "Lists the ports that `live --port` takes, without opening any.")
final class PortsCommand extends Subcommand {
    @Override
    public void run() {
        SerialPorts.list().forEach(port -> result(port.path() + "\t" + port.description()));
        result(VirtualModule.NAME + "\tBuilt-in module; needs no hardware");
    }
}
