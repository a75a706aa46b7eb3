package dev.oledsmith.image.svg;

import com.github.weisj.jsvg.parser.LoaderContext;
import java.awt.Color;
import java.util.Optional;

/** The colours that CSS knows by name. */
public final class WebColours {
    private WebColours() {}

    public static Optional<Color> named(String name) {
        return Optional.ofNullable(LoaderContext.createDefault().paintParser().parseColor(name));
    }
}
