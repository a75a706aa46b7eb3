/** Finds a design's texts, writes them for translators, and builds for some of its languages. Internal. */
@NullMarked
package dev.oledsmith.render.language;

import org.jspecify.annotations.NullMarked;
