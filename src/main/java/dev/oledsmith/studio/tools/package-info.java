/** The canvas tools. A tool is one class and one line in {@code Tools}, and needs no window. Internal. */
@NullMarked
package dev.oledsmith.studio.tools;

import org.jspecify.annotations.NullMarked;
