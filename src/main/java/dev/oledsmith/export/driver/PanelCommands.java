package dev.oledsmith.export.driver;

import dev.oledsmith.export.c.RuntimeBuild;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.controller.Addressing;
import dev.oledsmith.panel.controller.ChipSetting;
import dev.oledsmith.panel.controller.Command;
import dev.oledsmith.panel.controller.ControllerFamily;
import java.util.List;
import java.util.stream.IntStream;

/** What a driver needs to know of the controller. It stays upright and in page mode, whatever the project's rotation. */
record PanelCommands(PanelSetup setup) {
    private static final int USUAL_TILES = 16;

    /**
     * Returns what sets the chip up from any state. It follows the driver's first command, display off or no operation,
     * which does the work of the first idle byte.
     */
    private List<Command> commands() {
        List<Command> all = setup.init().with(Addressing.PAGE).fromAnyState();
        return all.subList(1, all.size());
    }

    byte[] bytes() {
        return Command.encode(commands());
    }

    List<String> lines() {
        return SourceText.hexLines(bytes());
    }

    List<String> init() {
        return hex(commands());
    }

    int contrast() {
        return setup.init().contrast();
    }

    int highestContrast() {
        return setup.init().highestContrast();
    }

    boolean limitsContrast() {
        return highestContrast() < 255;
    }

    /** Returns where the contrast stands among the init sequence's bytes. */
    int contrastAt() {
        List<Command> init = commands();
        int contrast = init.stream().map(chip()::settingOf).toList().lastIndexOf(ChipSetting.CONTRAST);
        return Command.encode(init.subList(0, contrast)).length + 1;
    }

    /** Returns the bytes that follow display off when the panel sleeps: two, one or none. */
    List<String> sleep() {
        return hex(setup.sleepCommand().stream().toList());
    }

    int ramColumns() {
        return chip().ram().columns();
    }

    int ramPages() {
        return chip().ram().pages();
    }

    int pages() {
        return setup.profile().pages();
    }

    /** A tile has a bit for each page. */
    String tileType() {
        return RuntimeBuild.unsigned(tileSize());
    }

    /** There is one for each 8 columns of the glass. A power of two makes the remainder cheap. */
    int tileCount() {
        int needed = (setup.profile().width() + 7) / 8;
        return Math.max(needed, needed <= USUAL_TILES / 2 ? USUAL_TILES / tileSize() : USUAL_TILES);
    }

    int tileBytes() {
        return tileCount() * tileSize();
    }

    /**
     * The live link has the chip turn the picture over, so for such a project it is the flipped offset that the user saw
     * to be right. Counted from the other end of the RAM, it names the same segments.
     */
    int columnOffset() {
        return setup.rotation().degrees() >= 180
                ? setup.profile().oppositeOffset(flippedColumnOffset())
                : setup.wiring().columnOffset();
    }

    int pageOffset() {
        return setup.wiring().pageOffset();
    }

    /** Returns the bytes that turn the picture by 180 degrees. The picture must then be sent again, at the flipped offsets. */
    List<String> flip() {
        return hex(setup.flipped().commandsFrom(setup.upright()));
    }

    /** Returns the bytes that undo {@link #flip}, which are as many. */
    List<String> unflip() {
        return hex(setup.upright().commandsFrom(setup.flipped()));
    }

    int flippedColumnOffset() {
        return setup.flipped().columnOffset();
    }

    int flippedPageOffset() {
        return setup.flipped().pageOffset();
    }

    private int tileSize() {
        return (pages() + 7) / 8;
    }

    private ControllerFamily chip() {
        return setup.profile().controller().family();
    }

    private static List<String> hex(List<Command> commands) {
        byte[] bytes = Command.encode(commands);
        return IntStream.range(0, bytes.length)
                .mapToObj(i -> JsonWriter.hexByte(bytes[i] & 0xFF))
                .toList();
    }
}
