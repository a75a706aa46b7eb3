package dev.oledsmith.render.language;

import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.value.TextTemplate;
import java.util.List;

/**
 * A text that can be translated: that of an element or a menu's row, an option, a label or a placeholder.
 *
 * @param screens where it shows
 */
public record ProjectText(String source, List<ScreenId> screens) {
    /** Tells whether it has words. Signs alone can be translated, but are not missed. */
    public boolean needsTranslation() {
        return needsTranslation(source);
    }

    public static boolean needsTranslation(String source) {
        return new TextTemplate(source).words().codePoints().anyMatch(Character::isLetter);
    }
}
