/**
 * The few drawing steps that every element comes down to. The renderer paints them for the samples, and generated code
 * repeats them for any values, so a new kind of element needs no new firmware.
 */
@NullMarked
package dev.oledsmith.design.step;

import org.jspecify.annotations.NullMarked;
