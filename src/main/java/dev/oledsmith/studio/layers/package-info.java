/** The layer list, and the actions on the selection. Internal. */
@NullMarked
package dev.oledsmith.studio.layers;

import org.jspecify.annotations.NullMarked;
