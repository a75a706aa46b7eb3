/** The live link: the serial protocol, its ports, and a session that keeps a module up to date. Internal. */
@NullMarked
package dev.oledsmith.link;

import org.jspecify.annotations.NullMarked;
