/** Opens a picture file or a source file of any kind, with the reader that its content calls for. Internal. */
@NullMarked
package dev.oledsmith.image.file;

import org.jspecify.annotations.NullMarked;
