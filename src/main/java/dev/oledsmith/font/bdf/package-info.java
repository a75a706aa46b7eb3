/** Reads BDF, the text form of X11 bitmap fonts. */
@NullMarked
package dev.oledsmith.font.bdf;

import org.jspecify.annotations.NullMarked;
