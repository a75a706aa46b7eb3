/** Drawing operations as the tables of the C runtime, which drivers and library targets share. */
@NullMarked
package dev.oledsmith.export.c;

import org.jspecify.annotations.NullMarked;
