package dev.oledsmith.studio.gestures;

import dev.oledsmith.design.edit.EditState;
import java.util.List;

/** What the canvas shows if the gesture ends now. */
public record Draft(EditState state, List<GestureHint> hints) {
    public Draft(EditState state) {
        this(state, List.of());
    }
}
