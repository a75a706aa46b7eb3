/** The list of screens and components. Internal. */
@NullMarked
package dev.oledsmith.studio.screens;

import org.jspecify.annotations.NullMarked;
