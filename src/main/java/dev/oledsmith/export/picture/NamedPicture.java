package dev.oledsmith.export.picture;

import dev.oledsmith.export.source.Identifier;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;

/** A screen or an image, with its name in the project and its identifier. */
record NamedPicture(String name, Identifier identifier, Clip clip) {
    String id() {
        return identifier.id();
    }

    /** See {@link Identifier#releasedFirst}. */
    NamedPicture releasedFirst() {
        return new NamedPicture(name, identifier.releasedFirst(), clip);
    }

    Bitmap picture() {
        return clip.first();
    }

    String label() {
        return SourceText.comment(name);
    }

    int width() {
        return picture().width();
    }

    int height() {
        return picture().height();
    }
}
