/** Controls for entering numbers, texts and conditions, which several panes share. */
@NullMarked
package dev.oledsmith.studio.entry;

import org.jspecify.annotations.NullMarked;
