package dev.oledsmith.export.driver;

import dev.oledsmith.device.SettingsCodec;
import dev.oledsmith.export.source.Constants;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.program.Program;
import dev.oledsmith.program.StoredValue;
import java.util.List;
import java.util.Optional;

/** A program's stored values, for the template driver/settings.c. */
record CSettings(List<CStored> stored) {
    /** {@code options} is the table of an enum's keys. */
    record CStored(CValues.CField held, int key, Optional<String> optionKeys, int optionCount) {}

    /** Returns nothing if no value is stored. */
    static Optional<CSettings> of(Program program, CValues values, Constants constants) {
        List<CStored> stored = StoredValue.of(program).stream()
                .map(value -> new CStored(
                        values.field(value.name()),
                        value.key(),
                        Optional.of(value.optionKeys())
                                .filter(keys -> !keys.isEmpty())
                                .map(keys -> constants.inFlash(
                                        "option keys",
                                        value.name(),
                                        "uint32_t %s[]",
                                        SourceText.listLines(keys.stream().mapToInt(Integer::intValue)),
                                        Integer.BYTES * keys.size())),
                        value.optionKeys().size()))
                .toList();
        return stored.isEmpty() ? Optional.empty() : Optional.of(new CSettings(stored));
    }

    int settingsSize() {
        return SettingsCodec.size(stored.size());
    }
}
