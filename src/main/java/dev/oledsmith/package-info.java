/**
 * The Java facade: load a project, set values, render, play it with keys, and drive a panel over a {@link dev.oledsmith.Bus}.
 *
 * <p>Only this package is offered to other programs. Every package below it is internal and may change in any release.
 */
@NullMarked
package dev.oledsmith;

import org.jspecify.annotations.NullMarked;
