package dev.oledsmith.link.diagnosis;

import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import org.jspecify.annotations.Nullable;

/**
 * A usual way for a display to look wrong.
 *
 * @param picture how the border pattern then looks on the mounted module, as the emulator draws it
 * @param cure what is wrong and what mends it, in whole sentences
 * @param corrected the setup that mends it; null where only the wiring can
 */
public record DisplayFault(
        String name, Bitmap picture, String cure, @Nullable PanelSetup corrected) {}
