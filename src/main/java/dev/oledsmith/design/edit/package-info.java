/** Edits, as functions from one {@code EditState} to the next. Nothing here knows a window. Internal. */
@NullMarked
package dev.oledsmith.design.edit;

import org.jspecify.annotations.NullMarked;
