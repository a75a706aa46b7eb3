package dev.oledsmith.cli;

import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.ProfileWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "panels",
        description = "Lists the panel profiles, with what each changes from its datasheet or borrows.",
        footer = "%nExample: oledsmith panels sog12832b1 --json > my-panel.json")
final class PanelsCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "ID", description = "Show only this panel, or check this profile file.")
    private @Nullable String id;

    @Option(names = "--json", description = "Print whole profiles, in the form of a profile file.")
    private boolean json;

    @Override
    public void run() {
        List<Profile> profiles = id == null
                ? Panels.all(unusable -> warn(String.valueOf(unusable.getMessage())))
                : List.of(Panels.find(id));
        if (json) {
            List<Object> all = profiles.stream().map(ProfileWriter::toJson).toList();
            result(JsonWriter.write(id == null ? JsonWriter.tall(all) : all.get(0))
                    .stripTrailing());
        } else {
            result(profiles.stream().map(PanelsCommand::describe).collect(Collectors.joining("\n\n")));
        }
    }

    private static String describe(Profile profile) {
        List<String> lines = new ArrayList<>(List.of(profile.id() + "  " + profile.name()));
        String buses = profile.maxClockHz().entrySet().stream()
                .map(bus -> bus.getKey() + " to " + bus.getValue() / 1000 + " kHz")
                .collect(Collectors.joining(", "));
        lines.add("%sx%s, %s, %s; column offset %s upright, %s flipped"
                .formatted(
                        profile.width(),
                        profile.height(),
                        profile.controller(),
                        buses,
                        profile.wiring().columnOffset(),
                        profile.wiring().flippedColumnOffset()));
        profile.supplies().forEach((supply, drive) -> lines.add("init, " + Words.id(supply) + ": " + drive.init()));
        profile.departures().forEach(departure -> lines.add("departure: " + departure));
        profile.borrowed().forEach(borrowed -> lines.add("borrowed: " + borrowed));
        if (profile.file() != null) {
            lines.add("from " + profile.file());
        }
        return String.join("\n    ", lines);
    }
}
