package dev.oledsmith.design;

import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Point;
import java.math.BigDecimal;
import java.util.List;

/**
 * What the checks and estimates know of the device around the panel.
 *
 * @param flashBudget the bytes that the screens may take; 0 for no limit
 * @param batteryMah the battery's capacity; 0 if there is none
 * @param onPercent the share of the time for which the display is on
 * @param pixelShift whether generated drivers move the picture now and then, to spread the wear
 * @param ignore the ids of the checks of its keys and settings that stay silent
 */
public record DeviceSettings(
        int flashBudget, int batteryMah, double onPercent, boolean pixelShift, Board board, List<String> ignore) {
    public static final int LARGEST = 100_000_000;
    /** How long a shifting picture stays in each place. */
    public static final int SHIFT_MILLISECONDS = 60_000;

    public static final DeviceSettings USUAL = new DeviceSettings(0, 0, 100, false, Board.UNO, List.of());

    public DeviceSettings {
        ignore = List.copyOf(ignore);
        if (Math.min(flashBudget, batteryMah) < 0 || Math.max(flashBudget, batteryMah) > LARGEST) {
            throw new UserException("a flash budget or a capacity is out of range", "Use 0 to " + LARGEST + ".");
        }
        if (!(onPercent > 0 && onPercent <= 100)) {
            throw new UserException("an on-time of " + onPercent + "% is out of range", "Use more than 0, up to 100.");
        }
    }

    /** Returns the places that the picture visits in turn on the upright panel. What moves past an edge is cut off. */
    public List<Point> shifts() {
        return pixelShift
                ? List.of(new Point(0, 0), new Point(1, 0), new Point(1, 1), new Point(0, 1))
                : List.of(new Point(0, 0));
    }

    public String onPercentText() {
        return BigDecimal.valueOf(onPercent).stripTrailingZeros().toPlainString();
    }

    public DeviceSettings withFlashBudget(int other) {
        return new DeviceSettings(other, batteryMah, onPercent, pixelShift, board, ignore);
    }

    public DeviceSettings withBatteryMah(int other) {
        return new DeviceSettings(flashBudget, other, onPercent, pixelShift, board, ignore);
    }

    public DeviceSettings withOnPercent(double other) {
        return new DeviceSettings(flashBudget, batteryMah, other, pixelShift, board, ignore);
    }

    public DeviceSettings withPixelShift(boolean other) {
        return new DeviceSettings(flashBudget, batteryMah, onPercent, other, board, ignore);
    }

    public DeviceSettings withIgnore(List<String> others) {
        return new DeviceSettings(flashBudget, batteryMah, onPercent, pixelShift, board, others);
    }

    public DeviceSettings withBoard(Board other) {
        return new DeviceSettings(flashBudget, batteryMah, onPercent, pixelShift, other, ignore);
    }
}
