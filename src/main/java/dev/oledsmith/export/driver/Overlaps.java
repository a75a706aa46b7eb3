package dev.oledsmith.export.driver;

import dev.oledsmith.export.c.PanelSpace;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.runtime.FlatScreen.LiveOp;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Decides whose changes are sent together. Sent alone, an operation's change is exact to the column; but what shares RAM
 * bytes with it and changes too would be sent twice.
 */
final class Overlaps {
    private Overlaps() {}

    /** Returns the indices of the operations that wait for the next one. A menu sends its own parts. */
    static BitSet of(List<LiveOp> ops, PanelSpace space) {
        List<Box> cells = ops.stream()
                .map(live -> space.turned(live.area()))
                .map(area -> Box.ofEdges(area.x(), area.y() / 8, area.right(), (area.bottom() + 7) / 8))
                .toList();
        List<Set<String>> inputs = ops.stream()
                .map(live -> live.op() instanceof DrawMenu ? Set.<String>of() : live.inputs())
                .toList();
        var joined = new BitSet();
        for (int later = 0; later < ops.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                boolean related = earlier == later - 1
                        ? !inputs.get(earlier).isEmpty() && !inputs.get(later).isEmpty()
                        : !Collections.disjoint(inputs.get(earlier), inputs.get(later));
                if (related && cells.get(earlier).overlaps(cells.get(later))) {
                    joined.set(earlier, later);
                }
            }
        }
        return joined;
    }
}
