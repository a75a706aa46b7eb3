/** The {@code oledsmith} command. Its commands and flags are a contract; these classes are internal. */
@NullMarked
package dev.oledsmith.cli;

import org.jspecify.annotations.NullMarked;
