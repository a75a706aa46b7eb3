package dev.oledsmith.studio.play;

import dev.oledsmith.io.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.KeyCode;

/** The keyboard's keys for a device's. The first nine also answer to the digits, in their order. */
final class KeyBindings {
    private static final Map<String, List<KeyCode>> BY_NAME = Map.of(
            "up", List.of(KeyCode.UP),
            "down", List.of(KeyCode.DOWN),
            "left", List.of(KeyCode.LEFT),
            "right", List.of(KeyCode.RIGHT),
            "select", List.of(KeyCode.ENTER, KeyCode.SPACE),
            "back", List.of(KeyCode.BACK_SPACE));
    /** What is still free after every key has its own. */
    private static final Map<String, KeyCode> SPARE = Map.of("select", KeyCode.RIGHT, "back", KeyCode.LEFT);

    private static final int DIGITS = 9;

    private final Map<KeyCode, String> keys = new LinkedHashMap<>();

    KeyBindings(List<String> deviceKeys) {
        deviceKeys.forEach(key -> BY_NAME.getOrDefault(key, List.of()).forEach(code -> keys.put(code, key)));
        for (String key : deviceKeys) {
            if (!BY_NAME.containsKey(key)) {
                Words.upper(key)
                        .chars()
                        .filter(letter -> letter >= 'A' && letter <= 'Z')
                        .mapToObj(letter -> KeyCode.valueOf(Character.toString(letter)))
                        .filter(code -> !keys.containsKey(code))
                        .findFirst()
                        .ifPresent(code -> keys.put(code, key));
            }
        }
        for (int i = 0; i < Math.min(DIGITS, deviceKeys.size()); i++) {
            keys.put(KeyCode.valueOf("DIGIT" + (i + 1)), deviceKeys.get(i));
            keys.put(KeyCode.valueOf("NUMPAD" + (i + 1)), deviceKeys.get(i));
        }
        SPARE.forEach((key, code) -> {
            if (deviceKeys.contains(key)) {
                keys.putIfAbsent(code, key);
            }
        });
    }

    Optional<String> deviceKey(KeyCode code) {
        return Optional.ofNullable(keys.get(code));
    }

    /** Returns the name of the key that is best known for a device's key; empty if it has none. */
    String caption(String deviceKey) {
        return keys.entrySet().stream()
                .filter(entry -> entry.getValue().equals(deviceKey))
                .map(entry -> entry.getKey().getName())
                .findFirst()
                .orElse("");
    }
}
