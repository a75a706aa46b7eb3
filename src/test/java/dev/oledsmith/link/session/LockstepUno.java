package dev.oledsmith.link.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.UserException;
import dev.oledsmith.link.serial.Port;
import dev.oledsmith.testing.Contacts;
import dev.oledsmith.testing.SimulatedUno;
import dev.oledsmith.testing.SimulatedUno.Event;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * A simulated Uno behind a USB adapter, and the clock of its host. Time passes only while the host waits, so the host
 * takes none and the machine's load has no effect.
 */
final class LockstepUno implements Port, LiveLoop.Clock {
    /** Half of the 4 ms that an adapter adds to a round trip. */
    private static final long ONE_WAY = TimeUnit.MILLISECONDS.toNanos(2);

    private static final byte[] CHATTER = "rst:0x1 (POWERON_RESET),boot:0x13\r\n".getBytes(UTF_8);

    /** Each turns a byte into those that arrive instead. */
    IntFunction<byte[]> towardsBridge = value -> new byte[] {(byte) value};

    IntFunction<byte[]> towardsHost = towardsBridge;
    Consumer<byte[]> writes = bytes -> {};
    /** A faster rate is accepted, and comes out wrong. */
    int adapterBaud = PanelLink.FASTEST_BAUD;

    int bootloaderMilliseconds = 300;
    boolean pluggedIn = true;
    int opens;
    /** A rest ends here, as if for news. */
    long alarm = Long.MAX_VALUE;

    private final Process rig;
    private final BufferedReader output;
    private final PrintWriter commands;
    private final Consumer<Event> events;
    private final Deque<Arrival> arrivals = new ArrayDeque<>();

    private long now;
    private long rigTime;
    private int baud = INITIAL_BAUD;
    private boolean open;

    private record Arrival(long due, byte value) {}

    LockstepUno(Path firmware, int address, Consumer<Event> events) throws IOException {
        this.events = events;
        rig = new ProcessBuilder(SimulatedUno.rig().toString(), firmware.toString(), "" + address, "lockstep")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        output = rig.inputReader(UTF_8);
        commands = new PrintWriter(rig.outputWriter(UTF_8));
    }

    static long nanosOf(long cycle) {
        return cycle * 125 / 2;
    }

    /** Opening the port resets the board, which chatters shortly before its sketch starts. */
    Port open() {
        if (!pluggedIn) {
            throw new UserException(name(), "there is no such serial port", "Plug it in.");
        }
        open = true;
        opens++;
        arrivals.clear();
        setBaud(INITIAL_BAUD);
        restart();
        for (byte value : CHATTER) {
            arrivals.add(new Arrival(now + TimeUnit.MILLISECONDS.toNanos(bootloaderMilliseconds - 20), value));
        }
        return this;
    }

    void restart() {
        command("restart " + bootloaderMilliseconds);
    }

    /** The chip stops until the port is opened again. */
    void unplug() {
        pluggedIn = false;
        open = false;
        command("restart 1000000");
    }

    void work(Contacts contacts) {
        for (Contacts.Edge edge : contacts.edges()) {
            command("key " + cycleOf((long) (edge.milliseconds() * 1e6)) + " " + edge.pin()
                    + (edge.isClosed() ? " 1" : " 0"));
        }
    }

    void command(String line) {
        commands.println(line);
    }

    @Override
    public String name() {
        return "uno";
    }

    @Override
    public void write(byte[] bytes) {
        writes.accept(bytes);
        var damaged = new ByteArrayOutputStream();
        for (byte value : bytes) {
            damaged.writeBytes(towardsBridge.apply(value));
        }
        if (open) {
            command("send " + cycleOf(now + ONE_WAY) + " " + HexFormat.of().formatHex(damaged.toByteArray()));
        }
    }

    /** Nothing crosses the adapter faster than one way, so each side may run that far ahead of the other. */
    @Override
    public byte[] read(Duration patience) {
        if (!open) {
            throw new UserException(name(), "the port went away", "Plug it in.");
        }
        long deadline = now + patience.toNanos();
        long next = Math.min(
                deadline,
                arrivals.isEmpty() ? Long.MAX_VALUE : arrivals.getFirst().due());
        while (next > rigTime + ONE_WAY) {
            now = Math.max(now, rigTime + ONE_WAY);
            runRig(now + ONE_WAY);
            next = Math.min(
                    deadline,
                    arrivals.isEmpty() ? Long.MAX_VALUE : arrivals.getFirst().due());
        }
        now = Math.max(now, next);
        var bytes = new ByteArrayOutputStream();
        while (!arrivals.isEmpty() && arrivals.getFirst().due() <= now) {
            bytes.writeBytes(towardsHost.apply(arrivals.removeFirst().value()));
        }
        return bytes.toByteArray();
    }

    @Override
    public boolean setBaud(int other) {
        baud = other;
        command("baud " + (other > adapterBaud ? adapterBaud : other));
        return true;
    }

    @Override
    public void close() {
        open = false;
    }

    @Override
    public long nanos() {
        return now;
    }

    @Override
    public void rest(Duration longest) {
        now = Math.max(now, Math.min(alarm, now + longest.toNanos()));
        runRig(now);
    }

    void end() {
        rig.destroyForcibly().onExit().join();
    }

    private static long cycleOf(long nanos) {
        return nanos * 2 / 125;
    }

    private void runRig(long until) {
        rigTime = Math.max(rigTime, until);
        command("run " + cycleOf(rigTime));
        commands.flush();
        try {
            Event event = null;
            while (event == null || !event.text().equals("idle")) {
                event = Event.parse(requireNonNull(output.readLine(), "the firmware crashed"))
                        .orElse(null);
                if (event != null) {
                    take(event);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The rig reports a byte as it starts on the wire. */
    private void take(Event event) {
        if (event.text().startsWith("tx ")) {
            long due = nanosOf(event.cycle()) + TimeUnit.SECONDS.toNanos(10) / baud + ONE_WAY;
            arrivals.add(new Arrival(due, (byte) Integer.parseInt(event.text().substring(3), 16)));
        }
        events.accept(event);
    }
}
