/** Opens a font, built in, installed or in a file, with the reader that its content calls for. */
@NullMarked
package dev.oledsmith.font.file;

import org.jspecify.annotations.NullMarked;
