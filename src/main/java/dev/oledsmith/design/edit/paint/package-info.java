/** Edits to pixels: those of a painted layer, an image's frame or a glyph. Internal. */
@NullMarked
package dev.oledsmith.design.edit.paint;

import org.jspecify.annotations.NullMarked;
