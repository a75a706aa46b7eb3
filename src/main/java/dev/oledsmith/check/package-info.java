/** What is wrong with a design, and what it will cost. Internal. */
@NullMarked
package dev.oledsmith.check;

import org.jspecify.annotations.NullMarked;
