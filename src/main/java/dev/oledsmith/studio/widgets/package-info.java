/** Controls, dialogs and the theme that the features share. Internal. */
@NullMarked
package dev.oledsmith.studio.widgets;

import org.jspecify.annotations.NullMarked;
