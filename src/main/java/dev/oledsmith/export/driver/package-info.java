/**
 * The targets that compile a design into a driver. What stands still is packed into tables here; what follows a value
 * becomes calls to a small runtime, whose C files in {@code firmware/runtime} describe those tables' formats.
 */
@NullMarked
package dev.oledsmith.export.driver;

import org.jspecify.annotations.NullMarked;
