/** The icon picker, the built-in icons and the user's own packs. Internal. */
@NullMarked
package dev.oledsmith.studio.icons;

import org.jspecify.annotations.NullMarked;
