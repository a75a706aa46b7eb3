package dev.oledsmith.link.session;

import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;

/** What a module should show. Inverting and flipping are done by its controller, and are no part of the project. */
public record DisplayContent(PanelSetup setup, Bitmap frame, boolean inverted, boolean flipped) {
    public DisplayContent(PanelSetup setup, Bitmap frame) {
        this(setup, frame, false, false);
    }

    PanelSetup driven() {
        return flipped ? setup.turnedOver() : setup;
    }

    boolean isTunedAs(DisplayContent other) {
        return setup.equals(other.setup) && inverted == other.inverted && flipped == other.flipped;
    }
}
