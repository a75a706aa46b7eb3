package dev.oledsmith.io.source;

import dev.oledsmith.io.UserException;

/** Counts, roughly, the bytes that are kept of one source file, so that a small heap is never exhausted. */
final class MemoryBudget {
    /** What a token, a list or a call takes, with its headers and the references to it. */
    static final int OBJECT = 112;

    private static final long MOST_BYTES = 80L << 20;

    private long spent;

    void spend(long bytes) {
        spent += bytes;
        if (spent > MOST_BYTES) {
            throw exceeded();
        }
    }

    static UserException exceeded() {
        return new UserException(
                "the source holds more data than the limit of " + (MOST_BYTES >> 20) + " MiB",
                "Split it, or cut out the part that you need.");
    }
}
