/** What the user can do, each under an id, and the menus, buttons and keys made from that. Internal. */
@NullMarked
package dev.oledsmith.studio.actions;

import org.jspecify.annotations.NullMarked;
