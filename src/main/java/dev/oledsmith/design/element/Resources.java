package dev.oledsmith.design.element;

import dev.oledsmith.design.value.Values;
import dev.oledsmith.font.Font;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.shaping.ShapedText;
import java.util.List;
import java.util.Optional;

/** What elements refer to by name. A font or an image that cannot be had is replaced by a placeholder. */
public interface Resources extends Values {
    Font font(String name);

    Clip clip(String name);

    default Bitmap image(String name) {
        return clip(name).at(time()).pixels();
    }

    Optional<List<Element>> component(String name);

    /** Shapes a text for the language that is shown. */
    ShapedText shaped(DrawText text);
}
