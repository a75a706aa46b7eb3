package dev.oledsmith.font.source;

import dev.oledsmith.font.BitmapFont;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A font in a source file, not yet decoded.
 *
 * @param variable its variable, which with all that it points to is then no other font's
 * @param reader decodes it, and tells what was guessed or mended
 */
record FoundFont(String name, String variable, Function<Consumer<String>, BitmapFont> reader) {}
