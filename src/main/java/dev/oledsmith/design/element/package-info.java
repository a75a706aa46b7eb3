/**
 * The kinds of element. A kind is one record that implements {@code Drawable}, and one line in {@code Kinds}; its
 * properties give it a JSON form and an inspector. Internal.
 */
@NullMarked
package dev.oledsmith.design.element;

import org.jspecify.annotations.NullMarked;
