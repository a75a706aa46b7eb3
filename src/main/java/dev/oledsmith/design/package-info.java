/** The document, as immutable records, and edits as functions on it. Internal. */
@NullMarked
package dev.oledsmith.design;

import org.jspecify.annotations.NullMarked;
