/** Play mode: the design runs as the device will, and the document stays as it is. */
@NullMarked
package dev.oledsmith.studio.play;

import org.jspecify.annotations.NullMarked;
