package dev.oledsmith.check;

import dev.oledsmith.design.SheetId;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.io.UserException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something to mend in a design.
 *
 * @param subject the element or asset that it is about
 * @param location where the element is; null for an asset
 * @param missing the font or image that choosing another file would mend
 */
public record Problem(
        Severity severity,
        UserException message,
        Object subject,
        @Nullable Location location,
        @Nullable Reference missing) {

    public enum Severity {
        /** The picture is not what was meant, so nothing is rendered or exported from it. */
        ERROR,
        WARNING,
        /** Often meant, as with an element that bleeds off the edge; only the designer mentions it. */
        NOTE
    }

    /** An element's index in its sheet, then in each group on the way down to it. */
    public record Location(SheetId sheet, List<Integer> path) {}
}
