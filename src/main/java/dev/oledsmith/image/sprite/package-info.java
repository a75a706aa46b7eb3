/** Readers of pixel editors' own files: Aseprite, Piskel and XPM. Internal. */
@NullMarked
package dev.oledsmith.image.sprite;

import org.jspecify.annotations.NullMarked;
