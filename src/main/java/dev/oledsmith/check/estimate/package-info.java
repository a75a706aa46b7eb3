/** What a design will cost in flash, time on the bus, current and wear. Internal. */
@NullMarked
package dev.oledsmith.check.estimate;

import org.jspecify.annotations.NullMarked;
