/** What every feature of a window shares: the editor and its history, the file, settings and background jobs. It needs no window. Internal. */
@NullMarked
package dev.oledsmith.studio.document;

import org.jspecify.annotations.NullMarked;
