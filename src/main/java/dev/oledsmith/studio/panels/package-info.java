/** The form that makes a panel profile of one's own. */
@NullMarked
package dev.oledsmith.studio.panels;

import org.jspecify.annotations.NullMarked;
