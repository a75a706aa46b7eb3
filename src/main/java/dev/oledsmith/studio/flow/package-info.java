/** The flow view, and the tables of keys, triggers and menu rows. */
@NullMarked
package dev.oledsmith.studio.flow;

import org.jspecify.annotations.NullMarked;
