package dev.oledsmith.check;

import dev.oledsmith.io.Words;
import java.util.EnumSet;
import java.util.List;

/** The kinds of problem. An element's {@code ignore} list names them by {@link Words#id}. */
public enum Check {
    /** The picture is not what was meant, so nothing is rendered or exported from it. It cannot be silenced. */
    BROKEN,
    OFF_PANEL,
    CLIPPED_TEXT,
    VALUE_OVERFLOW,
    VALUE_COLLISION,
    MISSING_GLYPHS,
    UNTRANSLATED,
    SHAPING,
    SMALL_TEXT,
    COLOUR_DIVIDE,
    HIDDEN,
    SLOW_BUS,
    UNREACHABLE,
    DEAD_END,
    UNUSABLE_MENU,
    TRIGGER_LOOP,
    UNUSED_KEY,
    FIXED_SETTING,
    UNUSED,
    FLASH_BUDGET,
    FIRMWARE_SIZE,
    BUS_CLOCK,
    UNKNOWN_CHECK,
    AMBIGUOUS_NAME,
    INCOMPLETE_PICTURE;

    /** Lists the ids of the checks that are about an element, and can be silenced for it. */
    public static List<String> silenceable() {
        return ids(OFF_PANEL, SLOW_BUS);
    }

    /** Lists those that a screen's {@code ignore} list silences. */
    public static List<String> ofScreens() {
        return ids(UNREACHABLE, TRIGGER_LOOP);
    }

    /** Lists those that the product's does. */
    public static List<String> ofProduct() {
        return ids(UNUSED_KEY, FIXED_SETTING);
    }

    boolean isAmong(List<String> ignored) {
        return ignored.stream().anyMatch(Words.id(this)::equalsIgnoreCase);
    }

    private static List<String> ids(Check first, Check last) {
        return EnumSet.range(first, last).stream().map(Words::id).toList();
    }
}
