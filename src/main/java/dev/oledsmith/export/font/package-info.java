/** One font, written in the format of a library or a tool. */
@NullMarked
package dev.oledsmith.export.font;

import org.jspecify.annotations.NullMarked;
