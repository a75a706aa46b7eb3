/** Groups of options, and the types of options' values, that the commands are built from. Internal. */
@NullMarked
package dev.oledsmith.cli.option;

import org.jspecify.annotations.NullMarked;
