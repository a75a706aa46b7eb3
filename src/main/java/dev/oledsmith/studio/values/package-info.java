/** The Values tab. Internal. */
@NullMarked
package dev.oledsmith.studio.values;

import org.jspecify.annotations.NullMarked;
