/** Reads the data in C, C++, Java and Python source as a compiler would. {@code SourceFile} is the way in. Internal. */
@NullMarked
package dev.oledsmith.io.source;

import org.jspecify.annotations.NullMarked;
