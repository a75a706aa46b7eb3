/** Importing, editing and exporting fonts. Internal. */
@NullMarked
package dev.oledsmith.studio.fonts;

import org.jspecify.annotations.NullMarked;
