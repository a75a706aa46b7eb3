/** A design compiled: expressions with their ranges, glyph runs, and drawing operations with the area each can reach. */
@NullMarked
package dev.oledsmith.program;

import org.jspecify.annotations.NullMarked;
