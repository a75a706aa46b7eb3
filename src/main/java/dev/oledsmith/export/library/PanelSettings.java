package dev.oledsmith.export.library;

import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.panel.controller.Addressing;
import dev.oledsmith.panel.controller.Command;
import dev.oledsmith.panel.controller.ControllerFamily;
import dev.oledsmith.panel.controller.InitSequence;
import java.util.List;

/** The commands that follow a library's own init, which takes the chip to be fresh from a reset. */
final class PanelSettings {
    private PanelSettings() {}

    /** @param addressing the mode that suits the way the library sends frames */
    static List<String> lines(InitSequence init, Addressing addressing) {
        ControllerFamily chip = init.controller().family();
        return SourceText.hexLines(Command.encode(init.with(addressing).fromAnyState().stream()
                .filter(command -> !chip.settingOf(command).movesThePointer())
                .toList()));
    }
}
