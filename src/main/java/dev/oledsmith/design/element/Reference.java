package dev.oledsmith.design.element;

import dev.oledsmith.io.Words;

/** The name of something that a project defines once and its elements use. */
public record Reference(AssetType target, String name) {
    public enum AssetType {
        FONT,
        IMAGE,
        VALUE,
        COMPONENT
    }

    public static Reference value(String name) {
        return new Reference(AssetType.VALUE, name);
    }

    @Override
    public String toString() {
        return Words.id(target) + " " + Words.quoted(name);
    }
}
