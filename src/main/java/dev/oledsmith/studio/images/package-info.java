/** Importing and exporting pictures, and the frames of animations. Internal. */
@NullMarked
package dev.oledsmith.studio.images;

import org.jspecify.annotations.NullMarked;
