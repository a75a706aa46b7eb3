package dev.oledsmith.image;

import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One way to read an array whose size or layout is unknown. */
public record Reading(Layout layout, Bitmap picture) {
    private static final int LONGEST_SIDE = 256;

    /** Returns the likeliest first. A right reading has few changes between neighbouring pixels; a wrong one looks torn. */
    public static List<Reading> likely(ByteArrays.Found array, int most) {
        int length = array.data().capacity();
        byte[] bytes = new byte[length];
        array.data().get(0, bytes);
        List<Reading> readings = new ArrayList<>();
        for (Layout layout : array.layout() == null ? List.of(Layout.values()) : List.of(array.layout())) {
            Box stated = array.size();
            if (stated != null && length % layout.size(stated.width(), stated.height()) == 0) {
                readings.add(new Reading(layout, layout.unpack(bytes, stated.width(), stated.height())));
            }
            int step = layout == Layout.PAGE || layout == Layout.COLUMN ? 1 : 8;
            for (int width = 8; stated == null && width <= LONGEST_SIDE; width += step) {
                int height = length * 8 / width;
                if (height >= 4 && height <= LONGEST_SIDE && layout.size(width, height) == length) {
                    readings.add(new Reading(layout, layout.unpack(bytes, width, height)));
                }
            }
        }
        Set<Bitmap> seen = new HashSet<>();
        return readings.stream()
                .filter(reading -> seen.add(reading.picture))
                .map(reading -> Map.entry(reading, reading.roughness()))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .limit(most)
                .toList();
    }

    @Override
    public String toString() {
        return picture.width() + "x" + picture.height() + " " + Words.id(layout);
    }

    /** The picture's own edges count too, which favours compact shapes over long strips. */
    private int roughness() {
        int changes = 0;
        for (int y = -1; y < picture.height(); y++) {
            for (int x = -1; x < picture.width(); x++) {
                changes += picture.isLit(x, y) != picture.isLit(x + 1, y) ? 1 : 0;
                changes += picture.isLit(x, y) != picture.isLit(x, y + 1) ? 1 : 0;
            }
        }
        return changes;
    }
}
