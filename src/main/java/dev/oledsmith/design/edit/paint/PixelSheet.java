package dev.oledsmith.design.edit.paint;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.pixel.Sprite;
import java.util.function.Function;

/**
 * Pixels that can be edited in place: a painted layer, an image's frame or a glyph.
 *
 * @param write returns the state in which other pixels, of any extent, have taken their place
 */
public record PixelSheet(Sprite pixels, Function<Sprite, EditState> write) {}
