/** Estimates what each export costs on an Arduino Uno, from the compiled program. */
@NullMarked
package dev.oledsmith.export.cost;

import org.jspecify.annotations.NullMarked;
