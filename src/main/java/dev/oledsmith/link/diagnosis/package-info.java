/** Test patterns, and the usual ways for a display to look wrong. */
@NullMarked
package dev.oledsmith.link.diagnosis;

import org.jspecify.annotations.NullMarked;
