package dev.oledsmith.link.protocol;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** Finds packets in a stream of bytes. Boot chatter and damaged packets are dropped at the next zero. */
final class PacketScanner {
    private static final int LONGEST_FRAME = 2048;

    private final ByteArrayOutputStream frame = new ByteArrayOutputStream();

    List<Packet> accept(byte[] bytes) {
        List<Packet> packets = new ArrayList<>();
        for (byte value : bytes) {
            if (value == 0) {
                Packet.decode(frame.toByteArray()).ifPresent(packets::add);
                frame.reset();
            } else if (frame.size() < LONGEST_FRAME) {
                frame.write(value);
            }
        }
        return packets;
    }
}
