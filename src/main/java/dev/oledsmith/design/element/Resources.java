package dev.oledsmith.design.element;

import dev.oledsmith.design.value.IntValue;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.font.Font;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import java.util.List;
import java.util.Optional;

/** What elements refer to by name. A font or an image that cannot be had is replaced by a placeholder. */
public interface Resources {
    Font font(String name);

    Clip clip(String name);

    /** Returns the milliseconds that animations have run for. */
    long time();

    default Bitmap image(String name) {
        return clip(name).at(time()).pixels();
    }

    /** Returns a text with its values filled in. */
    default String filled(String template) {
        return new TextTemplate(template).fill(name -> value(name).map(value -> Integer.toString(value.sample())));
    }

    Optional<IntValue> value(String name);

    Optional<List<Element>> component(String name);
}
