package dev.oledsmith.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.testing.SimulatedUno.Event;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A sketch on the simulated Uno, worked by its keys. Time is simulated, so the machine's load has no effect. */
public final class KeyRun {
    private static final long CYCLES_A_MILLISECOND = 16_000;

    private final StringBuilder commands = new StringBuilder();

    /** Adds a stretch, which lasts until the contacts' end. */
    public void work(Contacts contacts) {
        for (Contacts.Edge edge : contacts.edges()) {
            commands.append(
                    "key %s %s %s\n".formatted(cycleOf(edge.milliseconds()), edge.pin(), edge.isClosed() ? 1 : 0));
        }
        commands.append("run " + cycleOf(contacts.endMilliseconds()) + "\nmark\n");
    }

    /** Starts the chip again, with only its EEPROM kept. */
    public void cutPower() {
        commands.append("restart 10\n");
    }

    /** Runs it, and returns what happened in each stretch. */
    public List<List<Event>> stretches(Path firmware, PanelSetup setup) throws IOException {
        Outside.Result result = Outside.attempt(
                new ProcessBuilder(),
                commands.toString().getBytes(UTF_8),
                SimulatedUno.rig(),
                firmware,
                setup.address(),
                "lockstep");
        List<List<Event>> stretches = new ArrayList<>(List.of(new ArrayList<>()));
        result.text().lines().flatMap(line -> Event.parse(line).stream()).forEach(event -> {
            if (event.text().startsWith("mark")) {
                stretches.add(new ArrayList<>());
            } else {
                stretches.get(stretches.size() - 1).add(event);
            }
        });
        return stretches.subList(0, stretches.size() - 1);
    }

    private static long cycleOf(double milliseconds) {
        return (long) (milliseconds * CYCLES_A_MILLISECOND);
    }
}
