package dev.oledsmith.studio.flow;

/**
 * An action that leads from one screen to another. Screens are given by their index.
 *
 * @param exit the line of the first screen's card that it starts from
 * @param returning whether it is a {@code back}, which has an arrow to each screen that opens this one
 */
record FlowArrow(int from, int exit, int to, boolean returning) {}
