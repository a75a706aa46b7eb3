/**
 * The canvas tools. A tool is one class and one line in {@code Tools}. Gestures take panel coordinates and return
 * drafts, so they need no window. Internal.
 */
@NullMarked
package dev.oledsmith.studio.tool;

import org.jspecify.annotations.NullMarked;
