package dev.oledsmith.design.element;

/**
 * How a drawable moves by itself, in milliseconds.
 *
 * @param nextChange the time at which it next looks different
 * @param loop the time after which it repeats
 */
public record Motion(long nextChange, long loop) {}
