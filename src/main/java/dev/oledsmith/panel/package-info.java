/** Panel profiles, controller commands, and the driver that puts frames on a bus. Internal. */
@NullMarked
package dev.oledsmith.panel;

import org.jspecify.annotations.NullMarked;
