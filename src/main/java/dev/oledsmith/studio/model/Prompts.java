package dev.oledsmith.studio.model;

import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.image.ByteArrays;
import dev.oledsmith.pixel.Clip;
import java.util.List;
import java.util.Optional;

/** Questions that stop the user until they are answered. */
public interface Prompts {
    /** Returns the answer chosen; nothing if the user cancels. The first answer is the default. */
    Optional<String> choose(String question, String detail, String... answers);

    Optional<String> text(String question, String initial);

    Optional<String> pick(String question, List<String> choices);

    Optional<FontOptions> fontOptions(FontAsset.Origin font);

    Optional<ImageAsset.Linked> conversion(ImageAsset.Linked image);

    /** Returns the array's picture, asking how to read it if the source does not say. */
    Optional<Clip> reading(ByteArrays.Found array);
}
