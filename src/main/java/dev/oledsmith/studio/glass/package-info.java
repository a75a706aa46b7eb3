/** The preview of the glass. Internal. */
@NullMarked
package dev.oledsmith.studio.glass;

import org.jspecify.annotations.NullMarked;
