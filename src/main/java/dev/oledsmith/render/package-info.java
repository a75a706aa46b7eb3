/** The one rasteriser behind the canvas, every export and the live link. Internal. */
@NullMarked
package dev.oledsmith.render;

import org.jspecify.annotations.NullMarked;
