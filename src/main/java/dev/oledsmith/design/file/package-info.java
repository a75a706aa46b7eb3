/** The project file: its JSON form, and saving it with the files that it needs. Internal. */
@NullMarked
package dev.oledsmith.design.file;

import org.jspecify.annotations.NullMarked;
