/** The live link, its controls and its assistants. Internal. */
@NullMarked
package dev.oledsmith.studio.link;

import org.jspecify.annotations.NullMarked;
