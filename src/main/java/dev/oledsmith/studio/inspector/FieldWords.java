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
            "Auto",
            "width height",
            "Panel's own",
            "contrast columnOffset comOffset clockHz",
            "Never",
            "blink flip invert",
            "Always; or level < 20",
            "when"));
    private static final Map<String, String> HELP = Map.ofEntries(
            Map.entry("ink", "Whether it lights pixels, darkens them, or inverts what is behind it"),
            Map.entry(
                    "value",
                    "The value that it follows. A bar, a gauge and the like also take an expression, such as volts * amps"),
            Map.entry("when", "A condition on values, such as alarm, or level < 20 && mode == Auto"),
            Map.entry("blink", "It is on for so long, and then off for as long"),
            Map.entry("loop", "Whether the cursor goes on from one end of the menu to the other"),
            Map.entry(
                    "autoScale",
                    "Whether the graph spans its own least and greatest sample, which texts can show as {NAME.min} and {NAME.max}"),
            Map.entry("region", "The name under which firmware supplies its bitmap"),
            Map.entry("flip", "A condition. While it holds, the picture is turned by 180 degrees"),
            Map.entry("invert", "A condition. While it holds, lit and dark change places"),
            Map.entry("ignore", "The checks that stay silent about this element, by the names that Problems gives"),
            Map.entry("opaque", "Hide what is behind the image's dark pixels"),
            Map.entry(
                    "share",
                    "How long this screen is on show relative to the others, for the estimates of current and wear"),
            Map.entry("comOffset", "Moves the picture up and down on the glass; on an SH1107, sideways"),
            Map.entry("columnOffset", "The controller's first column that the glass shows"),
            Map.entry("flashBudget", "The flash that the design may take; a check reports more"),
            Map.entry("onPercent", "The part of the time that the display is on"),
            Map.entry("pixelShift", "Whether firmware moves the picture now and then, against burn-in"));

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
