package dev.oledsmith.design;

import dev.oledsmith.design.element.Property;

/** A line that the editor snaps to, along the left edge of a column or the top edge of a row. */
public record Guide(boolean vertical, int position) {
    public Guide {
        Property.X.require(position);
    }
}
