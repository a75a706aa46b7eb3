/** The designer: its windows and how they are started. Only this package and those below it use JavaFX. Internal. */
@NullMarked
package dev.oledsmith.studio;

import org.jspecify.annotations.NullMarked;
