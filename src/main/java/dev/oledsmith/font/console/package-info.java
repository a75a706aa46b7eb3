/** Reads the fonts of text consoles, and glyph sheets. */
@NullMarked
package dev.oledsmith.font.console;

import org.jspecify.annotations.NullMarked;
