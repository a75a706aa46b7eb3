/** Byte streams to a bridge, and the machine's serial ports. */
@NullMarked
package dev.oledsmith.link.serial;

import org.jspecify.annotations.NullMarked;
