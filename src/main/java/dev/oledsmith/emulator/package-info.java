/** A controller and its glass, worked by bus bytes alone. Internal. */
@NullMarked
package dev.oledsmith.emulator;

import org.jspecify.annotations.NullMarked;
