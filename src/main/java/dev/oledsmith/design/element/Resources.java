package dev.oledsmith.design.element;

import dev.oledsmith.design.value.IntValue;
import dev.oledsmith.font.Font;
import dev.oledsmith.pixel.Bitmap;
import java.util.List;
import java.util.Optional;

/** What elements refer to by name. A font or an image that cannot be had is replaced by a placeholder. */
public interface Resources {
    Font font(String name);

    Bitmap image(String name);

    Optional<IntValue> value(String name);

    Optional<List<Element>> component(String name);
}
