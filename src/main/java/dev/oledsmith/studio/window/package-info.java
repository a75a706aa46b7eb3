/** The start window and the editor window, which put the features together. Internal. */
@NullMarked
package dev.oledsmith.studio.window;

import org.jspecify.annotations.NullMarked;
