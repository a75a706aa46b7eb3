/** The live values that screens show. Internal. */
@NullMarked
package dev.oledsmith.design.value;

import org.jspecify.annotations.NullMarked;
