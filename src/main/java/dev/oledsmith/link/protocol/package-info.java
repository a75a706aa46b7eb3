/** The bridge protocol of docs/reference/protocol.md: the host's side, and a bridge in software. */
@NullMarked
package dev.oledsmith.link.protocol;

import org.jspecify.annotations.NullMarked;
