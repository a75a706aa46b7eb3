/** The canvas: it enlarges what the renderer drew, and passes input on to the tools. Internal. */
@NullMarked
package dev.oledsmith.studio.canvas;

import org.jspecify.annotations.NullMarked;
