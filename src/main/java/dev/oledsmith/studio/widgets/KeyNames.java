package dev.oledsmith.studio.widgets;

import java.util.stream.Stream;
import javafx.scene.input.KeyCombination;

/** The modifier keys as this system names them. */
public final class KeyNames {
    public static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

    private KeyNames() {}

    /** Rewords a hint that is written with Ctrl and Alt. */
    public static String local(String hint) {
        return MAC ? forMac(hint) : hint;
    }

    /** Returns whether a text field would take these keys for typing. */
    public static boolean isPlain(KeyCombination keys) {
        return Stream.of(keys.getShortcut(), keys.getControl(), keys.getMeta())
                .noneMatch(KeyCombination.ModifierValue.DOWN::equals);
    }

    static String forMac(String hint) {
        return hint.replaceAll("\\bCtrl\\b", "Cmd").replaceAll("\\bAlt\\b", "Option");
    }
}
