/** Drags on the canvas. They take panel coordinates and return drafts, so they need no window. Internal. */
@NullMarked
package dev.oledsmith.studio.gestures;

import org.jspecify.annotations.NullMarked;
