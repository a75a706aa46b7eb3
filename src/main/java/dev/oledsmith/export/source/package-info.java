/** Identifiers, literals and templates for generated source. */
@NullMarked
package dev.oledsmith.export.source;

import org.jspecify.annotations.NullMarked;
