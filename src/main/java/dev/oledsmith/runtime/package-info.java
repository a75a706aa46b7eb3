/** Runs a compiled design: the state of its values and its clock, and painting. */
@NullMarked
package dev.oledsmith.runtime;

import org.jspecify.annotations.NullMarked;
