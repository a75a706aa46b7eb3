/** Turns a text as it is typed into the glyphs that are drawn from left to right, so that firmware needs no shaper. Internal. */
@NullMarked
package dev.oledsmith.shaping;

import org.jspecify.annotations.NullMarked;
