/** The designer's panes and dialogs. They bind controls to view models and decide nothing. Internal. */
@NullMarked
package dev.oledsmith.studio.view;

import org.jspecify.annotations.NullMarked;
