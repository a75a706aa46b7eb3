package dev.oledsmith.link.protocol;

/** The exchange with a bridge cannot go on, and must start again from HELLO. The port is still open. */
final class LinkFailure extends RuntimeException {
    /** Stands in for a status when the bridge fell silent, was reset, or is heard only through noise. */
    static final int LOST = -1;

    private static final long serialVersionUID = 1;

    final int status;

    LinkFailure(int status) {
        super("status " + status, null, false, false);
        this.status = status == Protocol.NOT_READY ? LOST : status;
    }
}
