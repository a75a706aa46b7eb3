/** Pictures and animations as arrays and players, for the {@code image} command. */
@NullMarked
package dev.oledsmith.export.image;

import org.jspecify.annotations.NullMarked;
