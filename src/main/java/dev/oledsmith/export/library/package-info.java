/** Targets that write a function for each screen, in the calls of another library where those give the designer's pixels. */
@NullMarked
package dev.oledsmith.export.library;

import org.jspecify.annotations.NullMarked;
