/** The Assets tab, and what is pasted or dropped. Internal. */
@NullMarked
package dev.oledsmith.studio.assets;

import org.jspecify.annotations.NullMarked;
