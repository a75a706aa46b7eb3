package dev.oledsmith.studio.fonts;

import dev.oledsmith.design.FontAsset;
import dev.oledsmith.font.FontChoices;
import dev.oledsmith.font.FontOptions;
import java.util.Optional;

/** What importing a font asks the user. */
public interface FontPrompts {
    /** Returns nothing if the user cancels. */
    Optional<FontOptions> options(FontAsset.Origin font, FontChoices choices);
}
