/** The Problems tab. Internal. */
@NullMarked
package dev.oledsmith.studio.problems;

import org.jspecify.annotations.NullMarked;
