/** Live values, and the formulas, formats and conditions that follow them. */
@NullMarked
package dev.oledsmith.design.value;

import org.jspecify.annotations.NullMarked;
