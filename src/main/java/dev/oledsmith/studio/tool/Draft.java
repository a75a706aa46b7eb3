package dev.oledsmith.studio.tool;

import dev.oledsmith.design.edit.EditState;
import java.util.List;

/** What the canvas shows if the gesture ends now. */
public record Draft(EditState state, List<Hint> hints) {
    Draft(EditState state) {
        this(state, List.of());
    }
}
