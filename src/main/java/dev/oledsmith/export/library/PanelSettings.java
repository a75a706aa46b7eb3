package dev.oledsmith.export.library;

import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.panel.Command;
import dev.oledsmith.panel.Controller;
import dev.oledsmith.panel.Opcode;
import dev.oledsmith.panel.PanelSetup;
import java.util.List;

/** The part of a panel's init sequence that can follow a library's own. */
final class PanelSettings {
    private PanelSettings() {}

    /** Leaves out addressing, which the library has chosen to suit the way it sends frames, and switching off. */
    static List<String> lines(PanelSetup setup) {
        return SourceText.hexLines(Command.encode(setup.init().commands().stream()
                .filter(command -> command.opcode() > Opcode.PAGE_WINDOW && command.opcode() != Opcode.DISPLAY_OFF)
                .filter(command -> command.opcode() < Opcode.PAGE || command.opcode() >= Opcode.PAGE + Controller.PAGES)
                .toList()));
    }
}
