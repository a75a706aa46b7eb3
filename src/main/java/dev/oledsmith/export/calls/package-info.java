/**
 * Targets that write each screen as a function of calls to the user's library.
 *
 * <p>{@link dev.oledsmith.export.calls.Program} walks the layers' steps and decides on a call for each. How a call is
 * spelled is in the library's template {@code calls}, and a helper is emitted if the text so far calls it.
 */
@NullMarked
package dev.oledsmith.export.calls;

import org.jspecify.annotations.NullMarked;
