/** What keys do, as the user wrote it: triggers, actions and the rows of menus. */
@NullMarked
package dev.oledsmith.design.flow;

import org.jspecify.annotations.NullMarked;
