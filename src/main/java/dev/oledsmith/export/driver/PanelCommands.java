package dev.oledsmith.export.driver;

import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.panel.Command;
import dev.oledsmith.panel.Controller;
import dev.oledsmith.panel.InitSequence;
import dev.oledsmith.panel.Opcode;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import java.util.List;
import java.util.stream.IntStream;

/** What a driver needs to know of the controller. It stays upright and in page mode, whatever the project's rotation. */
record PanelCommands(PanelSetup setup) {
    private static final int PAGE_MODE = 0x02;
    private static final int CONVERTER_ON = 0x8B;

    /** Returns the init sequence without its first command, which is display off. */
    private List<Command> commands() {
        InitSequence init =
                setup.init().with(Command.of(Opcode.CONTRAST, setup.init().contrast()));
        if (setup.profile().controller() != Controller.SH1106) {
            init = init.with(Command.of(Opcode.ADDRESSING_MODE, PAGE_MODE));
        } else if (setup.pumpOff().isPresent() && init.find(Opcode.CONVERTER).isEmpty()) {
            // It is on after a reset, but a panel with no reset pin wakes without one.
            init = init.with(Command.of(Opcode.CONVERTER, CONVERTER_ON));
        }
        return init.commands().subList(1, init.commands().size());
    }

    byte[] bytes() {
        return Command.encode(commands());
    }

    List<String> lines() {
        return SourceText.hexLines(bytes());
    }

    List<String> init() {
        return hex(bytes());
    }

    int contrast() {
        return setup.init().contrast();
    }

    /** Returns where the contrast stands among the init sequence's bytes. */
    int contrastAt() {
        List<Command> init = commands();
        int contrast = init.stream().map(Command::opcode).toList().lastIndexOf(Opcode.CONTRAST);
        return Command.encode(init.subList(0, contrast)).length + 1;
    }

    /** Returns the two bytes that stop the pump; none if the panel runs without one. */
    List<String> pumpOff() {
        return hex(Command.encode(setup.pumpOff().stream().toList()));
    }

    int ramColumns() {
        return setup.profile().controller().columns();
    }

    int pages() {
        return setup.profile().pages();
    }

    private static List<String> hex(byte[] bytes) {
        return IntStream.range(0, bytes.length)
                .mapToObj(i -> JsonWriter.hexByte(bytes[i] & 0xFF))
                .toList();
    }

    /**
     * The live link has the chip turn the picture over, so for such a project it is the flipped offset that the user saw
     * to be right. Counted from the other end of the RAM, it names the same segments.
     */
    int columnOffset() {
        Profile.Wiring wiring = setup.wiring();
        return setup.rotation().degrees() >= 180
                ? setup.profile().spareColumns() - wiring.flippedColumnOffset()
                : wiring.columnOffset();
    }
}
