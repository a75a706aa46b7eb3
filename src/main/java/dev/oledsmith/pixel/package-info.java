/** One-bit pictures and the shapes drawn on them. The origin is top left, and y runs down. Internal. */
@NullMarked
package dev.oledsmith.pixel;

import org.jspecify.annotations.NullMarked;
