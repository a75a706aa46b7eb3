package dev.oledsmith.export.cost;

import dev.oledsmith.pixel.Box;

/** Counts what one build holds and does. Sizes come to bytes, and times to microseconds. */
interface CostModel {
    int dataBytes();

    Tally flash();

    Tally staticRam();

    int heap();

    Tally stack();

    /** Counts drawing and sending a whole screen. */
    Tally redraw(int screen);

    /** Counts showing a change of a box of the canvas. */
    Tally update(int screen, Box changed);
}
