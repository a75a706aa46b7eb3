/**
 * What runs on a device, in Java. The designer calls it, and {@code java-driver} copies this source into the class that
 * it writes. So it keeps to Java 11 and to {@code java.base}.
 */
@NullMarked
package dev.oledsmith.device;

import org.jspecify.annotations.NullMarked;
