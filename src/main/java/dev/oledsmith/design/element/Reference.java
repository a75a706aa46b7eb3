package dev.oledsmith.design.element;

import dev.oledsmith.io.Words;

/** The name of something that a project defines once and its elements use. */
public record Reference(Target target, String name) {
    public enum Target {
        FONT,
        IMAGE,
        VALUE,
        COMPONENT
    }

    public static Reference value(String name) {
        return new Reference(Target.VALUE, name);
    }

    @Override
    public String toString() {
        return Words.id(target) + " " + Words.quoted(name);
    }
}
