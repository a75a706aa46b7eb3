/** View models. They use JavaFX properties but no controls, so they are tested without a window. Internal. */
@NullMarked
package dev.oledsmith.studio.model;

import org.jspecify.annotations.NullMarked;
