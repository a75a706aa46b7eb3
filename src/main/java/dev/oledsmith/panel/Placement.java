package dev.oledsmith.panel;

import dev.oledsmith.panel.controller.ChipSetting;
import dev.oledsmith.panel.controller.Command;
import dev.oledsmith.panel.controller.ControllerFamily;
import dev.oledsmith.panel.controller.InitSequence;
import dev.oledsmith.panel.controller.RamLayout;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An init sequence, and the part of the RAM that it puts on the glass. The picture is mirrored or turned by changing
 * both, so that it stays on the same segments and commons.
 *
 * @param columnOffset the RAM column at the left edge
 * @param pageOffset the RAM page at the top
 */
public record Placement(Profile profile, InitSequence init, int columnOffset, int pageOffset) {
    /** Returns the commands that make this placement of another, which it mirrors or turns. */
    public List<Command> commandsFrom(Placement other) {
        ControllerFamily chip = profile.controller().family();
        return Stream.of(ChipSetting.SEGMENTS_REVERSED, ChipSetting.SCAN_REVERSED, chip.comOffset())
                .filter(setting -> init.value(setting) != other.init.value(setting))
                .map(setting -> chip.command(setting, init.value(setting)))
                .toList();
    }

    /** Swaps left and right, which gives the left edge another column. */
    Placement mirrored(int otherColumnOffset) {
        InitSequence other = isTransposed() ? withCommonsReversed() : init.toggled(ChipSetting.SEGMENTS_REVERSED);
        return new Placement(profile, other, otherColumnOffset, pageOffset);
    }

    /** Swaps top and bottom. */
    Placement upsideDown() {
        return isTransposed()
                ? new Placement(
                        profile,
                        init.toggled(ChipSetting.SEGMENTS_REVERSED),
                        columnOffset,
                        profile.sparePages() - pageOffset)
                : new Placement(profile, withCommonsReversed(), columnOffset, pageOffset);
    }

    /** Returns the segment under each column of the glass; on a transposed chip, under each row. */
    public int[] segments() {
        RamLayout ram = profile.controller().ram();
        int first = isTransposed() ? 8 * pageOffset : columnOffset;
        int last = (isTransposed() ? ram.rows() : ram.columns()) - 1;
        boolean reversed = init.value(ChipSetting.SEGMENTS_REVERSED) != 0;
        return IntStream.range(first, first + (isTransposed() ? profile.height() : profile.width()))
                .map(address -> reversed ? last - address : address)
                .toArray();
    }

    /** Returns the logical COM line under each row of the glass; on a transposed chip, under each column. */
    public int[] comLines() {
        int commons = profile.controller().ram().commons();
        int first = (isTransposed() ? columnOffset : 0) - init.value(ChipSetting.START_LINE);
        int offset = init.value(ChipSetting.DISPLAY_OFFSET);
        int lastScanned = scanned() - 1;
        boolean reversed = init.value(ChipSetting.SCAN_REVERSED) != 0;
        return IntStream.range(first, first + profile.commons())
                .map(scanRow -> Math.floorMod(reversed ? lastScanned + offset - scanRow : scanRow - offset, commons))
                .toArray();
    }

    /** An LCD has no command for this: its duty is wired to suit the glass. */
    private int scanned() {
        return init.find(ChipSetting.MULTIPLEX).isPresent() ? init.value(ChipSetting.MULTIPLEX) + 1 : profile.commons();
    }

    /** The chip mirrors within the lines that it scans, so glass that has only some of them needs another offset. */
    private InitSequence withCommonsReversed() {
        InitSequence reversed = init.toggled(ChipSetting.SCAN_REVERSED);
        int[] lines = new Placement(profile, reversed, columnOffset, pageOffset).comLines();
        int distance = comLines()[0] - lines[lines.length - 1];
        if (distance == 0) {
            return reversed;
        }
        ChipSetting offset = profile.controller().family().comOffset();
        int step = reversed.value(ChipSetting.SCAN_REVERSED) != 0 ? distance : -distance;
        return reversed.with(
                offset,
                Math.floorMod(
                        reversed.value(offset) + step,
                        profile.controller().ram().commons()));
    }

    private boolean isTransposed() {
        return profile.controller().ram().transposed();
    }
}
