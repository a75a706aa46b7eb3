/** What is wrong with a design. Internal. */
@NullMarked
package dev.oledsmith.check;

import org.jspecify.annotations.NullMarked;
