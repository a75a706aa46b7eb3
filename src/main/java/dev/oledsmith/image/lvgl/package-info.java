/** Readers of LVGL images, as C source and as binary files. Internal. */
@NullMarked
package dev.oledsmith.image.lvgl;

import org.jspecify.annotations.NullMarked;
