/** Glyphs, the files they come from, and text layout. Internal. */
@NullMarked
package dev.oledsmith.font;

import org.jspecify.annotations.NullMarked;
