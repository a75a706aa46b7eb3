/** The step of {@code installer/build} that gathers the licences and holds them against what is packed. Internal. */
@NullMarked
package dev.oledsmith.packaging;

import org.jspecify.annotations.NullMarked;
