/** Targets that write screens as plain page arrays. */
@NullMarked
package dev.oledsmith.export.arrays;

import org.jspecify.annotations.NullMarked;
