package dev.oledsmith.link.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.BusKind;
import java.nio.ByteBuffer;

/** What a bridge says of itself in its reply to HELLO. */
record HelloReply(int version, int capabilities, int largestPayload, int window, int fastestBaud, String board) {
    static final String UPLOAD = "Upload the sketch that `oledsmith bridge -o oledsmith_bridge` writes.";

    private static final int MOST_PAYLOAD = 1024;
    /** Far enough below half of the sequence numbers that a repeat is never taken for a new request. */
    private static final int MOST_WINDOW = 32;

    /** Reads the reply from after its status. */
    static HelloReply read(ByteBuffer reply) {
        int version = reply.hasRemaining() ? reply.get() & 0xFF : 0;
        if (version > Protocol.VERSION) {
            throw new UserException(
                    "the bridge speaks protocol " + version + ", which is newer than this Oledsmith's "
                            + Protocol.VERSION,
                    "Update Oledsmith, or upload the sketch that this one's `oledsmith bridge` writes.");
        }
        if (version == 0
                || reply.remaining() < (version == 1 ? 5 : 9)
                || (reply.getShort(reply.position() + 2) & 0xFFFF) < Protocol.SMALLEST_PAYLOAD) {
            throw new UserException("the bridge is too old for this Oledsmith", UPLOAD);
        }
        int capabilities = reply.getShort() & 0xFFFF;
        int largestPayload = Math.min(MOST_PAYLOAD, reply.getShort() & 0xFFFF);
        int window = Math.max(1, Math.min(MOST_WINDOW, reply.get() & 0xFF));
        // Version 1 does not promise that a reply vouches for earlier requests, so its window goes unused.
        return new HelloReply(
                version,
                capabilities,
                largestPayload,
                version == 1 ? 1 : window,
                version == 1 ? Protocol.BAUD : reply.getInt(),
                UTF_8.decode(reply).toString().replaceAll("\\p{Cc}", ""));
    }

    boolean has(BusKind bus) {
        return (capabilities >> Protocol.codeOf(bus) & 1) != 0;
    }

    boolean hasKeys() {
        return (capabilities >> Protocol.KEYS_CAPABILITY & 1) != 0;
    }

    boolean isOld() {
        return version < Protocol.VERSION;
    }
}
