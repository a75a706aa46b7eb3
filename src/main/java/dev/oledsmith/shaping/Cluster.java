package dev.oledsmith.shaping;

import dev.oledsmith.program.TextPart;

/**
 * What is never taken apart: a letter with its marks, a ligature, or a value.
 *
 * @param start its index in the whole text, as that is typed
 * @param first the character there
 * @param level its embedding level, which is odd from right to left
 * @param part what is drawn for it
 */
record Cluster(int start, int first, byte level, TextPart part) {
    boolean isValue() {
        return !(part instanceof TextPart.Literal);
    }

    boolean isRightToLeft() {
        return level % 2 == 1;
    }

    boolean isSpace() {
        return first == ' ' && !isValue();
    }
}
