/** The reader of SVG drawings. Internal. */
@NullMarked
package dev.oledsmith.image.svg;

import org.jspecify.annotations.NullMarked;
