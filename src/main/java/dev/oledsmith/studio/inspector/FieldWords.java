package dev.oledsmith.studio.inspector;

import dev.oledsmith.io.Words;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the inspector writes in and around a field, by the field's key. */
final class FieldWords {
    private static final Map<String, String> UNITS = byKey(Map.of(
            "px",
                    "x y x1 y1 x2 y2 width height thickness radius gap padding rowHeight letterSpacing lineSpacing columnOffset",
            "°", "start sweep",
            "×", "scale",
            "ms/px", "delay",
            "ms", "blink",
            "modules", "margin",
            "Hz", "clockHz",
            "bytes", "flashBudget",
            "mAh", "batteryMah",
            "%", "onPercent"));
    private static final Map<String, String> HANDLES = byKey(Map.of(
            "X",
            "x x1 x2",
            "Y",
            "y y1 y2",
            "W",
            "width",
            "H",
            "height",
            "↔",
            "letterSpacing",
            "↕",
            "lineSpacing",
            "From",
            "start",
            "By",
            "sweep"));
    private static final Map<String, String> WHEN_EMPTY = byKey(Map.of(
            "Auto", "width height",
            "Panel's own", "contrast columnOffset clockHz",
            "Always; or level < 20", "when"));
    private static final Map<String, String> HELP = Map.of(
            "ink", "Whether it lights pixels, darkens them, or inverts what is behind it",
            "when", "A condition on values, such as alarm, or level < 20 && mode == Auto",
            "ignore", "The checks that stay silent about this element, by the names that Problems gives",
            "opaque", "Hide what is behind the image's dark pixels",
            "share", "How long this screen is on show relative to the others, for the estimates of current and wear",
            "columnOffset", "The controller's first column that the glass shows",
            "flashBudget", "The flash that the design may take; a check reports more",
            "onPercent", "The part of the time that the display is on",
            "pixelShift", "Whether firmware moves the picture now and then, against burn-in");
    private static final Map<String, String> INKS = Map.of("on", "Lit", "off", "Dark", "xor", "Invert");

    private FieldWords() {}

    static String unit(Field field) {
        return UNITS.getOrDefault(field.key(), "");
    }

    /** Returns the short label inside a number field that shares its row. */
    static String handle(Field field) {
        return HANDLES.getOrDefault(field.key(), field.label());
    }

    static String whenEmpty(Field field) {
        return WHEN_EMPTY.getOrDefault(field.key(), "None");
    }

    static String help(Field field) {
        return HELP.getOrDefault(field.key(), field.label());
    }

    /** Returns a choice as it is listed. The project's own names stay as they are. */
    static String choice(Field field, String id) {
        if (field.input() != Field.ControlType.CHOICE) {
            return id;
        }
        return field.key().equals("ink") ? INKS.getOrDefault(id, id) : Words.capitalised(id.replace('-', ' '));
    }

    private static Map<String, String> byKey(Map<String, String> keysByWord) {
        return keysByWord.entrySet().stream()
                .flatMap(entry -> Stream.of(entry.getValue().split(" ")).map(key -> Map.entry(key, entry.getKey())))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
