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
    UNUSED,
    FLASH_BUDGET,
    FIRMWARE_SIZE,
    BUS_CLOCK,
    UNKNOWN_CHECK,
    AMBIGUOUS_NAME,
    INCOMPLETE_PICTURE;

    /** Lists the ids of the checks that are about an element, and can be silenced for it. */
    public static List<String> silenceable() {
        return EnumSet.range(OFF_PANEL, SLOW_BUS).stream().map(Words::id).toList();
    }
}
