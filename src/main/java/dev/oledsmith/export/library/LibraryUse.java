package dev.oledsmith.export.library;

import dev.oledsmith.export.c.RuntimeBuild;
import dev.oledsmith.export.font.FaceSubsets;
import dev.oledsmith.export.font.FontJob;
import dev.oledsmith.export.library.calls.Primitive;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Program;
import java.util.List;

/**
 * What a program asks of a library, which is all that its cost depends on.
 *
 * @param tableBytes the flash of its bitmaps and the runtime's tables
 * @param localBytes the largest arrays and structures that a screen's function keeps on the stack
 */
public record LibraryUse(
        Program program,
        List<List<LibraryCall>> screens,
        RuntimeBuild runtime,
        FaceSubsets subsets,
        List<FontJob> fonts,
        int tableBytes,
        int localBytes) {
    /** Which code draws an operation. */
    public enum Routine {
        BOX,
        LINE,
        FRAME,
        ROUND_FRAME,
        ROUND_BOX,
        PATTERN,
        BITMAP,
        TEXT,
        RUNTIME;

        static Routine of(Primitive primitive) {
            return switch (primitive) {
                case PIXEL, HLINE, VLINE, BOX -> BOX;
                case LINE -> LINE;
                case FRAME -> FRAME;
                case CIRCLE, ROUND_FRAME -> ROUND_FRAME;
                case DISC, ROUND_BOX -> ROUND_BOX;
            };
        }
    }

    /** {@code op} is drawn while no condition is 0. */
    public record LibraryCall(Routine routine, List<Expression> conditions, DrawOp op) {}
}
