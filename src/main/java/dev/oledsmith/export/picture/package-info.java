/** Targets that give another library, or a user's template, the screens and images as pictures. */
@NullMarked
package dev.oledsmith.export.picture;

import org.jspecify.annotations.NullMarked;
