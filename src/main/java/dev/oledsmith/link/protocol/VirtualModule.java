package dev.oledsmith.link.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.link.serial.ByteQueue;
import dev.oledsmith.link.serial.Port;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A bridge and a panel in software. It gets the same bytes as a real one, and nothing but the choice of glass besides. */
public final class VirtualModule implements Port {
    public static final String NAME = "virtual";

    private static final int LARGEST_PAYLOAD = 135;
    private static final int WINDOW = 5;

    private final Consumer<Snapshot> listener;
    private final PacketScanner scanner = new PacketScanner();
    private final ByteQueue replies = new ByteQueue();
    /** The encoder's position, then each key's count of changes. */
    private final byte[] keyCounts = new byte[1 + Protocol.MOST_KEYS];

    private boolean keysAreWatched;
    private boolean reportIsDue;
    private PanelSetup setup;
    private Emulator panel;
    private @Nullable Snapshot reported;
    private boolean greeted;
    private int lastSequence;
    private int status;
    private @Nullable BusKind bus;
    private int address;

    /** What the upright glass shows. */
    public record Snapshot(PanelSetup setup, Bitmap glass, int contrast) {
        /** Returns the picture the way round that the module is mounted. */
        public Bitmap asMounted() {
            return glass.rotated(setup.rotation().inverse());
        }
    }

    /** The listener is called, on the writing thread, after each request that changes what the glass shows. */
    public VirtualModule(PanelSetup setup, Consumer<Snapshot> listener) {
        this.setup = setup;
        this.panel = new Emulator(setup);
        this.listener = listener;
    }

    public Snapshot snapshot() {
        return new Snapshot(setup, panel.glass(), panel.contrast());
    }

    /** Presses or releases one of the module's eight keys, from any thread. */
    public synchronized void key(int index, boolean isDown) {
        int at = 1 + Objects.checkIndex(index, Protocol.MOST_KEYS);
        if (((keyCounts[at] & 1) != 0) != isDown) {
            keyCounts[at]++;
            reportKeys();
        }
    }

    /** Turns the module's encoder, from any thread. Positive is clockwise. */
    public synchronized void turn(int detents) {
        for (int left = Math.abs(detents); left > 0; left--) {
            keyCounts[0] = (byte) (keyCounts[0] + Integer.signum(detents));
            reportKeys();
        }
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void expect(PanelSetup other) {
        panel = setup.canRetuneTo(other) ? panel : new Emulator(other);
        setup = other;
    }

    @Override
    public synchronized void write(byte[] bytes) {
        for (Packet request : scanner.accept(bytes)) {
            if ((request.type & Protocol.REPLY) == 0 && request.payload().remaining() <= LARGEST_PAYLOAD) {
                replies.add(new Packet(request.sequence, request.type | Protocol.REPLY, answer(request)).encode());
                if (reportIsDue) {
                    reportKeys();
                }
            }
        }
    }

    @Override
    public byte[] read(Duration patience) {
        return replies.take(patience);
    }

    @Override
    public void close() {}

    private void reportKeys() {
        reportIsDue = false;
        if (keysAreWatched) {
            replies.add(new Packet(0, Protocol.KEY_REPORT, keyCounts).encode());
        }
    }

    private int watchKeys() {
        keysAreWatched = true;
        reportIsDue = true;
        return Protocol.OK;
    }

    private byte[] answer(Packet request) {
        ByteBuffer payload = request.payload();
        int ahead = (request.sequence - lastSequence) & 0xFF;
        if (request.type == Protocol.HELLO) {
            greeted = true;
            lastSequence = request.sequence;
            status = Protocol.OK;
            bus = null;
            keysAreWatched = false;
            return greeting(payload.hasRemaining() && (payload.get() & 0xFF) >= Protocol.VERSION);
        }
        if (!greeted || (status == Protocol.OK && ahead > 1 && ahead < 0x80)) {
            return new byte[] {(byte) (greeted ? Protocol.OUT_OF_ORDER : Protocol.NOT_READY)};
        }
        if (status == Protocol.OK && (ahead == 1 || (ahead == 0 && request.type == Protocol.SCAN))) {
            lastSequence = request.sequence;
            status = execute(request.type, payload);
            if (status == Protocol.OK && request.type == Protocol.SCAN) {
                byte[] scan = new byte[1 + Protocol.SCAN_BYTES];
                scan[1 + setup.address() / 8] = (byte) (1 << setup.address() % 8);
                return scan;
            }
        }
        return new byte[] {(byte) status};
    }

    private int execute(int type, ByteBuffer payload) {
        try {
            return switch (type) {
                case Protocol.CONFIGURE -> configure(payload.get(), payload.get(), payload.getInt());
                case Protocol.RUN -> bus == null ? Protocol.NOT_READY : run(payload);
                case Protocol.SET_BAUD -> payload.getInt() == Protocol.BAUD ? Protocol.OK : Protocol.UNSUPPORTED;
                case Protocol.TRIAL -> Protocol.OK;
                case Protocol.SCAN -> bus == BusKind.I2C ? Protocol.OK : Protocol.NOT_READY;
                case Protocol.KEYS -> watchKeys();
                default -> Protocol.UNSUPPORTED;
            };
        } catch (BufferUnderflowException e) {
            return Protocol.MALFORMED;
        }
    }

    private static byte[] greeting(boolean isCurrent) {
        byte[] bytes = new byte[LARGEST_PAYLOAD];
        ByteBuffer greeting = Packet.fields(bytes)
                .put((byte) Protocol.OK)
                .put((byte) (isCurrent ? Protocol.VERSION : 1))
                .putShort((short) (0b11 | 1 << Protocol.KEYS_CAPABILITY))
                .putShort((short) LARGEST_PAYLOAD)
                .put((byte) WINDOW);
        if (isCurrent) {
            greeting.putInt(Protocol.BAUD);
        }
        greeting.put("virtual module".getBytes(UTF_8));
        return Arrays.copyOf(bytes, greeting.position());
    }

    private int configure(int busCode, int panelAddress, int clockHz) {
        bus = Stream.of(BusKind.values())
                .filter(kind -> Protocol.codeOf(kind) == busCode)
                .findFirst()
                .orElse(null);
        address = panelAddress;
        return bus == null || clockHz == 0 ? Protocol.UNSUPPORTED : Protocol.OK;
    }

    /** Like the sketch, it checks every step before it runs any. */
    private int run(ByteBuffer payload) {
        List<byte[]> steps = new ArrayList<>();
        while (payload.hasRemaining()) {
            int operand = payload.remaining() > 1 ? payload.get(payload.position() + 1) & 0xFF : 0;
            byte[] step = new byte
                    [switch (payload.get(payload.position())) {
                        case Protocol.STEP_COMMANDS, Protocol.STEP_DATA -> 2 + operand;
                        case Protocol.STEP_FILL -> 3;
                        case Protocol.STEP_DELAY, Protocol.STEP_SUPPLY -> 2;
                        case Protocol.STEP_RESET -> 1;
                        default -> 0;
                    }];
            if (step.length == 0) {
                return Protocol.MALFORMED;
            }
            payload.get(step);
            steps.add(step);
        }
        for (byte[] step : steps) {
            if (step[0] <= Protocol.STEP_FILL && bus == BusKind.I2C && address != setup.address()) {
                return Protocol.NO_ACKNOWLEDGE;
            }
            perform(step);
        }
        Snapshot now = snapshot();
        if (!now.equals(reported)) {
            reported = now;
            listener.accept(now);
        }
        return Protocol.OK;
    }

    private void perform(byte[] step) {
        switch (step[0]) {
            case Protocol.STEP_RESET -> panel.reset();
            case Protocol.STEP_DELAY -> panel.delay(step[1] & 0xFF);
            case Protocol.STEP_SUPPLY -> panel.supply(step[1] != 0);
            case Protocol.STEP_FILL -> {
                byte[] bytes = new byte[step[1] & 0xFF];
                Arrays.fill(bytes, step[2]);
                panel.write(true, bytes);
            }
            default -> panel.write(step[0] == Protocol.STEP_DATA, Arrays.copyOfRange(step, 2, step.length));
        }
    }
}
