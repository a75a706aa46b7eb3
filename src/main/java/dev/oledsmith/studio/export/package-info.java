/** Exporting from the designer, and the Code tab. Internal. */
@NullMarked
package dev.oledsmith.studio.export;

import org.jspecify.annotations.NullMarked;
