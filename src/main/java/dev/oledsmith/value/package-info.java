/** The kinds of value that firmware supplies, with their ranges. */
@NullMarked
package dev.oledsmith.value;

import org.jspecify.annotations.NullMarked;
