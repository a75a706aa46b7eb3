/** How the calls of each drawing library are spelled, and which of them draw exactly as the designer does. */
@NullMarked
package dev.oledsmith.export.library.calls;

import org.jspecify.annotations.NullMarked;
