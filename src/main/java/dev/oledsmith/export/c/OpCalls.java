package dev.oledsmith.export.c;

import java.util.Optional;

/**
 * The runtime's calls for one operation.
 *
 * @param routine what lights its pixels, given a strip and the {@code arguments}
 * @param clip the box that those are cut to
 * @param plate the box that is inked first
 */
record OpCalls(
        String routine,
        String arguments,
        String take,
        int layoutSize,
        Optional<String> layOut,
        Optional<String> clip,
        Optional<String> plate,
        Optional<String> pattern) {

    static OpCalls plain(String routine, String arguments, String take) {
        return new OpCalls(
                routine, arguments, take, 0, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    OpCalls withPattern(String table) {
        return new OpCalls(routine, arguments, take, layoutSize, layOut, clip, plate, Optional.of(table));
    }

    boolean masks() {
        return clip.isPresent() || pattern.isPresent();
    }
}
