/** Reads fonts back out of C, Python and Java source. */
@NullMarked
package dev.oledsmith.font.source;

import org.jspecify.annotations.NullMarked;
