/** Keeps a panel behind a bridge showing the newest picture. */
@NullMarked
package dev.oledsmith.link.session;

import org.jspecify.annotations.NullMarked;
