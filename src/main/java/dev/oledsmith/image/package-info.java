/** Picture files in and out, and the way from grey to one bit. Internal. */
@NullMarked
package dev.oledsmith.image;

import org.jspecify.annotations.NullMarked;
