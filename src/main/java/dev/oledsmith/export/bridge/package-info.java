/** The serial bridge's firmware and wiring, saved for the user. */
@NullMarked
package dev.oledsmith.export.bridge;

import org.jspecify.annotations.NullMarked;
