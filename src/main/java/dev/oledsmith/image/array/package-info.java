/** Finds the pictures among a source file's arrays, and settles their sizes and layouts. Internal. */
@NullMarked
package dev.oledsmith.image.array;

import org.jspecify.annotations.NullMarked;
