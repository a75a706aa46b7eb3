/** The properties of the selection, or of the project. Internal. */
@NullMarked
package dev.oledsmith.studio.inspector;

import org.jspecify.annotations.NullMarked;
