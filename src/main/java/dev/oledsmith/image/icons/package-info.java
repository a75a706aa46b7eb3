/** Icon packs in SVG, and drawing their icons as one-bit pictures. Internal. */
@NullMarked
package dev.oledsmith.image.icons;

import org.jspecify.annotations.NullMarked;
