/** Files for firmware. A target is one class and one line in {@code Targets}; its source comes from templates. Internal. */
@NullMarked
package dev.oledsmith.export;

import org.jspecify.annotations.NullMarked;
