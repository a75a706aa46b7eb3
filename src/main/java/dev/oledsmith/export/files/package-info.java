/** Writing generated files safely. */
@NullMarked
package dev.oledsmith.export.files;

import org.jspecify.annotations.NullMarked;
