package dev.oledsmith.export.image;

import dev.oledsmith.pixel.Clip;

/** A converted picture, with the name that it would like. */
public record NamedClip(String name, Clip clip) {}
