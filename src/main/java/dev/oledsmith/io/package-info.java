/** Reading what people save and writing without loss: errors, text, JSON and atomic files. Internal. */
@NullMarked
package dev.oledsmith.io;

import org.jspecify.annotations.NullMarked;
