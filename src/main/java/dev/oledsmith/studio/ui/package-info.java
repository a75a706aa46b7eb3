/** Small pieces that several views share: theme, icons, pictures, dialogs, and list behaviour. Internal. */
@NullMarked
package dev.oledsmith.studio.ui;

import org.jspecify.annotations.NullMarked;
