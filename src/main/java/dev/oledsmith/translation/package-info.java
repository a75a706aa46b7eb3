/** The files that translators work in, CSV and PO, and what they say. Internal. */
@NullMarked
package dev.oledsmith.translation;

import org.jspecify.annotations.NullMarked;
