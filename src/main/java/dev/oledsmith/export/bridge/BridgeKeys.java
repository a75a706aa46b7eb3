package dev.oledsmith.export.bridge;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The keys and the encoder that are wired to a bridge. A pin is a number, or a name of the Arduino core's such as A0.
 *
 * @param keys a pin or {@link #NOT_WIRED} for each of a project's keys, in their order
 * @param encoder the pins of contacts A and B, or none
 * @param encoderSteps the changes of A and B from one detent to the next
 */
public record BridgeKeys(List<String> keys, List<String> encoder, int encoderSteps) {
    public static final String NOT_WIRED = "none";
    public static final int USUAL_ENCODER_STEPS = 4;
    public static final BridgeKeys NONE = new BridgeKeys(List.of(), List.of(), USUAL_ENCODER_STEPS);

    private static final int MOST_KEYS = 8;
    private static final List<String> USUAL_NAMES = List.of("up", "down", "select", "back");

    /** What the templates of the key files see. */
    record KeyPins(boolean any, String keys, String encoderA, String encoderB, int encoderSteps) {}

    public BridgeKeys {
        keys = keys.stream()
                .map(pin -> pin.strip().equalsIgnoreCase(NOT_WIRED) ? NOT_WIRED : checked(pin))
                .toList();
        encoder = encoder.stream().map(BridgeKeys::checked).toList();
        if (keys.size() > MOST_KEYS) {
            throw new UserException(
                    "a bridge takes " + MOST_KEYS + " keys at most, not " + keys.size(), "Leave the last ones out.");
        }
        if (!encoder.isEmpty() && encoder.size() != 2) {
            throw new UserException(
                    "an encoder has two pins, not " + encoder.size(),
                    "Give those of A and B, such as 2,3. Its push switch is one of the keys.");
        }
        if (encoderSteps != 2 && encoderSteps != USUAL_ENCODER_STEPS) {
            throw new UserException(
                    "an encoder has 2 or 4 steps to a detent, not " + encoderSteps,
                    "Take 2 if only every other detent counts.");
        }
        Set<String> seen = new HashSet<>();
        for (String pin : wired(keys, encoder)) {
            if (!seen.add(pin)) {
                throw new UserException("pin " + pin + " is given twice", "Give each contact a pin of its own.");
            }
        }
    }

    /** Returns every pin that is in use. */
    public List<String> pins() {
        return wired(keys, encoder);
    }

    /** Returns a wire for each contact. Its other side goes to ground. */
    public List<BridgeBoard.Wire> wires() {
        List<BridgeBoard.Wire> wires = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            if (!keys.get(i).equals(NOT_WIRED)) {
                String usualName = i < USUAL_NAMES.size() ? " (" + USUAL_NAMES.get(i) + ")" : "";
                wires.add(new BridgeBoard.Wire("Key " + (i + 1) + usualName, keys.get(i)));
            }
        }
        if (!encoder.isEmpty()) {
            wires.add(new BridgeBoard.Wire("Encoder A (CLK)", encoder.get(0)));
            wires.add(new BridgeBoard.Wire("Encoder B (DT)", encoder.get(1)));
        }
        return wires;
    }

    /** @param absent how the firmware's language spells a pin that is not wired */
    KeyPins spelled(String absent) {
        Stream<String> pins = keys.isEmpty() ? Stream.of(NOT_WIRED) : keys.stream();
        return new KeyPins(
                !pins().isEmpty(),
                pins.map(pin -> pin.equals(NOT_WIRED) ? absent : pin).collect(Collectors.joining(", ")),
                encoder.isEmpty() ? absent : encoder.get(0),
                encoder.isEmpty() ? absent : encoder.get(1),
                encoderSteps);
    }

    void requireNumbers() {
        for (String pin : pins()) {
            if (!Character.isDigit(pin.charAt(0))) {
                throw new UserException("MicroPython has no pin called " + pin, "Give its GPIO number.");
            }
        }
    }

    private static List<String> wired(List<String> keys, List<String> encoder) {
        return Stream.concat(keys.stream().filter(pin -> !pin.equals(NOT_WIRED)), encoder.stream())
                .toList();
    }

    /** Boards print GP2 or GPIO2 for pin 2. A zero in front goes, as C would read the number as octal. */
    private static String checked(String pin) {
        String name = pin.strip().toUpperCase(Locale.ROOT).replaceFirst("^(?:GPIO|GP|IO)? ?0*(?=\\d+$)", "");
        if (!name.matches("(?:[AD]|P[A-K])?\\d{1,2}")) {
            throw new UserException(
                    Words.quoted(pin) + " is not a pin",
                    "Give numbers or names such as A0, with commas between; " + NOT_WIRED + " skips a key.");
        }
        return name;
    }
}
