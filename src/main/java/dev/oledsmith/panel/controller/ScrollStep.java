package dev.oledsmith.panel.controller;

import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;

/**
 * What one step of a hardware scroll does.
 *
 * @param area the columns by pages that move sideways
 * @param columns how far, towards higher column addresses
 * @param frames how long a step lasts
 */
public record ScrollStep(Box area, int columns, int rows, int frames) {
    public static final ScrollStep STILL = new ScrollStep(Box.EMPTY, 0, 0, 1);

    String words() {
        String sideways = "pages " + area.y() + "-" + (area.bottom() - 1) + (columns > 0 ? " right" : " left");
        String up = Words.counted(rows, "row") + " up";
        return columns == 0 ? up : rows == 0 ? sideways : sideways + " and " + up;
    }
}
