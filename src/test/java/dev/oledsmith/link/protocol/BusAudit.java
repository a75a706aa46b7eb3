package dev.oledsmith.link.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.testing.SimulatedUno;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;

/** Holds an I2C bus to the packets that the host meant to send: each transfer once, in order, and unchanged. */
public final class BusAudit {
    private final Deque<String> expected = new ArrayDeque<>();
    private final PacketScanner replies = new PacketScanner();

    private int newestSequence;
    private String cutShort;
    private int transfers;

    /** Takes what the host wrote, before any damage. */
    public void sent(byte[] bytes) {
        for (Packet request : new PacketScanner().accept(bytes)) {
            boolean isRepeat = (byte) (request.sequence - newestSequence) <= 0;
            if (request.type == Protocol.HELLO) {
                expected.add("hello " + request.sequence);
            } else if (isRepeat) {
                continue;
            } else if (request.type == Protocol.RUN) {
                expectTransfers(request.payload());
            }
            newestSequence = request.sequence;
        }
    }

    public void saw(SimulatedUno.Event event) {
        String text = event.text();
        assertThat(text)
                .as("a transfer may end early only at a reset: %s", cutShort)
                .matches(next -> cutShort == null || next.equals("restart"));
        cutShort = null;
        if (text.startsWith("tx ")) {
            replies.accept(HexFormat.of().parseHex(text.substring(3))).stream()
                    .filter(reply -> reply.type == (Protocol.HELLO | Protocol.REPLY))
                    .forEach(reply -> forgetWhatCameBefore("hello " + reply.sequence));
        } else if (event.isI2c()) {
            while (expected.getFirst().startsWith("hello")) {
                expected.removeFirst();
            }
            String meant = expected.removeFirst();
            assertThat(meant).as("the transfer at cycle %d", event.cycle()).startsWith(text);
            cutShort = meant.equals(text) ? null : text;
            transfers++;
        }
    }

    public int transfers() {
        return transfers;
    }

    /** What was on its way when the link broke may never be run. */
    private void forgetWhatCameBefore(String hello) {
        while (expected.contains(hello)) {
            expected.removeFirst();
        }
    }

    private void expectTransfers(ByteBuffer steps) {
        String open = "";
        while (steps.hasRemaining()) {
            int step = steps.get();
            int count = step == Protocol.STEP_RESET ? 0 : steps.get() & 0xFF;
            String start = step == Protocol.STEP_COMMANDS ? "78 00" : step <= Protocol.STEP_FILL ? "78 40" : "";
            if (!start.isEmpty()) {
                byte[] bytes = new byte[count];
                if (step == Protocol.STEP_FILL) {
                    Arrays.fill(bytes, steps.get());
                } else {
                    steps.get(bytes);
                }
                expected.add((start.equals(open) ? expected.removeLast() : start) + " "
                        + HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes));
            }
            open = start;
        }
    }
}
