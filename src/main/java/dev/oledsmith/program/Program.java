package dev.oledsmith.program;

import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueSettings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A whole design, compiled. It holds all that firmware needs, and nothing of how it was drawn.
 *
 * @param values each with the reading that firmware starts with
 * @param settings of those values that have any
 * @param flipped 1 while the picture is turned by a further 180 degrees
 * @param pixelShift whether the picture moves now and then, to spread the wear
 * @param caveats where it differs from the design, as sentences that start in lower case
 */
public record Program(
        String name,
        PanelSetup panel,
        Map<String, Value> values,
        Map<String, ValueSettings> settings,
        List<CompiledScreen> screens,
        Flow flow,
        Expression flipped,
        boolean pixelShift,
        List<String> caveats) {
    public ValueSettings settingsOf(String value) {
        return settings.getOrDefault(value, ValueSettings.NONE);
    }

    /** Lists the regions that firmware fills, one for each name. */
    public List<DrawRegion> regions() {
        Map<String, DrawRegion> named = new LinkedHashMap<>();
        screens.stream()
                .flatMap(screen -> screen.layers().stream())
                .flatMap(layer -> layer.ops().stream())
                .flatMap(op -> op instanceof DrawRegion region ? Stream.of(region) : Stream.empty())
                .forEach(region -> named.putIfAbsent(region.name(), region));
        return List.copyOf(named.values());
    }
}
