/** Outline and colour fonts, and the binary bitmap formats, drawn by the bundled FreeType. */
@NullMarked
package dev.oledsmith.font.freetype;

import org.jspecify.annotations.NullMarked;
