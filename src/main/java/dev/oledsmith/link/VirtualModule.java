package dev.oledsmith.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A bridge and a panel in software. It gets the same bytes as a real one, and nothing but the choice of glass besides. */
public final class VirtualModule implements Port {
    public static final String NAME = "virtual";

    private static final int LARGEST_PAYLOAD = 192;

    private final Consumer<Snapshot> listener;
    private final PacketScanner scanner = new PacketScanner();
    private final BlockingQueue<byte[]> replies = new LinkedBlockingQueue<>();

    private PanelSetup setup;
    private Emulator panel;
    private @Nullable Packet lastReply;
    private boolean configured;
    private boolean addressed;

    /** What the upright glass shows. */
    public record Snapshot(PanelSetup setup, Bitmap glass, int contrast) {
        /** Returns the picture the way round that the module is mounted. */
        public Bitmap asMounted() {
            return glass.rotated(setup.rotation().inverse());
        }
    }

    /** The listener is called, on the writing thread, after each request that reaches the panel. */
    public VirtualModule(PanelSetup setup, Consumer<Snapshot> listener) {
        this.setup = setup;
        this.panel = new Emulator(setup);
        this.listener = listener;
    }

    public Snapshot snapshot() {
        return new Snapshot(setup, panel.glass(), panel.contrast());
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void expect(PanelSetup other) {
        setup = other;
        panel = new Emulator(other);
    }

    @Override
    public void write(byte[] bytes) {
        for (Packet request : scanner.accept(bytes)) {
            if ((request.type & Protocol.REPLY) == 0) {
                replies.add(answer(request).encode());
            }
        }
    }

    @Override
    public byte[] read() {
        try {
            return Objects.requireNonNullElse(replies.poll(100, TimeUnit.MILLISECONDS), new byte[0]);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UserException(NAME, "the link was interrupted", "Connect again.");
        }
    }

    @Override
    public void close() {
        replies.clear();
    }

    private Packet answer(Packet request) {
        Packet last = lastReply;
        if (request.type == Protocol.HELLO) {
            configured = false;
            lastReply = reply(request, Protocol.OK);
            return new Packet(request.sequence, request.type | Protocol.REPLY, greeting());
        }
        if (last == null) {
            return reply(request, Protocol.NOT_READY);
        }
        if (request.sequence == last.sequence) {
            return reply(request, last.payload().get());
        }
        if (request.sequence != ((last.sequence + 1) & 0xFF)) {
            return reply(request, Protocol.OUT_OF_ORDER);
        }
        int status = switch (request.type) {
            case Protocol.CONFIGURE -> configure(request.payload());
            case Protocol.RUN -> run(request.payload());
            default -> Protocol.UNSUPPORTED;
        };
        Packet reply = reply(request, status);
        lastReply = reply;
        return reply;
    }

    private static Packet reply(Packet request, int status) {
        return new Packet(request.sequence, request.type | Protocol.REPLY, (byte) status);
    }

    private static byte[] greeting() {
        byte[] board = "virtual module".getBytes(UTF_8);
        byte[] greeting = new byte[7 + board.length];
        Packet.fields(greeting)
                .put((byte) Protocol.OK)
                .put((byte) Protocol.VERSION)
                .putShort((short) 0b11)
                .putShort((short) LARGEST_PAYLOAD)
                .put((byte) 1)
                .put(board);
        return greeting;
    }

    private int configure(ByteBuffer payload) {
        if (payload.remaining() < 6) {
            return Protocol.MALFORMED;
        }
        int bus = payload.get();
        configured = bus == Protocol.codeOf(BusKind.I2C) || bus == Protocol.codeOf(BusKind.SPI);
        addressed = bus == Protocol.codeOf(BusKind.SPI) || payload.get() == setup.address();
        return configured ? Protocol.OK : Protocol.UNSUPPORTED;
    }

    /** Like the sketch, it checks every step before it runs any. */
    private int run(ByteBuffer steps) {
        if (!configured) {
            return Protocol.NOT_READY;
        }
        List<Runnable> actions = new ArrayList<>();
        try {
            while (steps.hasRemaining()) {
                actions.add(nextAction(steps));
            }
        } catch (BufferUnderflowException | IllegalArgumentException e) {
            return Protocol.MALFORMED;
        }
        if (actions.isEmpty()) {
            return Protocol.OK;
        }
        if (!addressed) {
            return Protocol.NO_ACKNOWLEDGE;
        }
        actions.forEach(Runnable::run);
        listener.accept(snapshot());
        return Protocol.OK;
    }

    private Runnable nextAction(ByteBuffer steps) {
        int step = steps.get();
        if (step == Protocol.STEP_RESET) {
            return panel::reset;
        }
        int operand = steps.get() & 0xFF;
        byte[] bytes = new byte[operand];
        switch (step) {
            case Protocol.STEP_COMMANDS, Protocol.STEP_DATA -> steps.get(bytes);
            case Protocol.STEP_FILL -> Arrays.fill(bytes, steps.get());
            case Protocol.STEP_DELAY -> {
                return () -> panel.delay(operand);
            }
            case Protocol.STEP_SUPPLY -> {
                return () -> panel.supply(operand != 0);
            }
            default -> throw new IllegalArgumentException("Unknown step " + step);
        }
        return () -> panel.write(step != Protocol.STEP_COMMANDS, bytes);
    }
}
