/** Readers of the common picture formats, with their animations. Internal. */
@NullMarked
package dev.oledsmith.image.raster;

import org.jspecify.annotations.NullMarked;
