/** What a target is. */
@NullMarked
package dev.oledsmith.export.api;

import org.jspecify.annotations.NullMarked;
