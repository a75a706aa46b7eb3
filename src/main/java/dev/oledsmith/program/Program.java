package dev.oledsmith.program;

import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.value.Value;
import java.util.List;
import java.util.Map;

/**
 * A whole design, compiled. It holds all that firmware needs, and nothing of how it was drawn.
 *
 * @param values each with the reading that firmware starts with
 * @param pixelShift whether the picture moves now and then, to spread the wear
 * @param caveats where it differs from the design, as sentences that start in lower case
 */
public record Program(
        String name,
        PanelSetup panel,
        Map<String, Value> values,
        List<CompiledScreen> screens,
        boolean pixelShift,
        List<String> caveats) {}
